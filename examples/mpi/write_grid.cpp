// Each MPI rank fills a slab of one grid. Together they write NAME.h5, and NAME.xmf, which
// describes it for ParaView and VisIt.
//
//     mpirun -n 2 example_mpi NAME
#include <hdf5.h>
#include <mpi.h>

#include <array>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <string>
#include <vector>

#include <ttwave/grid.hpp>

#include "setup.hpp"

using Components = std::array<double*, 6>;

/// HDF5 reports a failure with a negative number.
template <class Result>
Result checked(Result result, const std::string& path) {
  if (result < 0) {
    std::fprintf(stderr, "Cannot write %s\n", path.c_str());
    MPI_Abort(MPI_COMM_WORLD, 1);
  }
  return result;
}

/// Writes this rank's planes, from `first` on. All ranks call it together.
void write_hdf5(const std::string& path, const Components& h, hsize_t first, hsize_t planes) {
  const hid_t access = H5Pcreate(H5P_FILE_ACCESS), transfer = H5Pcreate(H5P_DATASET_XFER);
  H5Pset_fapl_mpio(access, MPI_COMM_WORLD, MPI_INFO_NULL);
  H5Pset_dxpl_mpio(transfer, H5FD_MPIO_COLLECTIVE);
  const hid_t file = checked(H5Fcreate(path.c_str(), H5F_ACC_TRUNC, H5P_DEFAULT, access), path);

  const hsize_t whole[] = {nz, ny, nx}, start[] = {first, 0, 0}, count[] = {planes, ny, nx};
  const hid_t in_file = H5Screate_simple(3, whole, nullptr);
  const hid_t in_memory = H5Screate_simple(3, count, nullptr);
  H5Sselect_hyperslab(in_file, H5S_SELECT_SET, start, nullptr, count, nullptr);
  for (std::size_t c = 0; c < 6; ++c) {
    const hid_t set =
        H5Dcreate2(file, names[c], H5T_IEEE_F64LE, in_file, H5P_DEFAULT, H5P_DEFAULT, H5P_DEFAULT);
    checked(H5Dwrite(set, H5T_NATIVE_DOUBLE, in_memory, in_file, transfer, h[c]), path);
    H5Dclose(set);
  }
  H5Sclose(in_memory);
  H5Sclose(in_file);
  H5Pclose(transfer);
  H5Pclose(access);
  checked(H5Fclose(file), path);
}

/// XDMF lists sizes, origin and spacing in the order z, y, x.
void write_xdmf(const std::string& path, const std::string& data_file) {
  const std::string shape =
      std::to_string(nz) + " " + std::to_string(ny) + " " + std::to_string(nx);
  const char* triple = "      <DataItem Dimensions='3' Precision='8' Format='XML'>";
  std::ofstream out(path);
  out.precision(15);
  out << "<?xml version='1.0'?>\n<Xdmf Version='2.0'><Domain>\n"
      << "  <Grid Name='wave' GridType='Uniform'>\n    <Time Value='" << slice_time << "'/>\n"
      << "    <Topology TopologyType='3DCoRectMesh' Dimensions='" << shape << "'/>\n"
      << "    <Geometry GeometryType='ORIGIN_DXDYDZ'>\n"
      << triple << origin[2] << ' ' << origin[1] << ' ' << origin[0] << "</DataItem>\n"
      << triple << spacing << ' ' << spacing << ' ' << spacing << "</DataItem>\n"
      << "    </Geometry>\n";
  for (const char* name : names) {
    out << "    <Attribute Name='" << name << "' Center='Node'>\n"
        << "      <DataItem Dimensions='" << shape << "' Precision='8' Format='HDF'><![CDATA["
        << data_file << ":/" << name << "]]></DataItem>\n    </Attribute>\n";
  }
  out << "  </Grid>\n</Domain></Xdmf>\n" << std::flush;
  checked(out ? 0 : -1, path);
}

int main(int argc, char** argv) {
  MPI_Init(&argc, &argv);
  int rank = 0, ranks = 1;
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  MPI_Comm_size(MPI_COMM_WORLD, &ranks);
  const std::string name = argc > 1 ? argv[1] : "wave";

  const int first = nz * rank / ranks, planes = nz * (rank + 1) / ranks - first;
  const std::size_t points = static_cast<std::size_t>(planes) * ny * nx;
  std::vector<double> storage(6 * points);
  Components h{};
  for (std::size_t c = 0; c < 6; ++c) h[c] = storage.data() + c * points;

  // Every rank names the origin of the whole grid, so that a point's coordinates round alike.
  ttwave::Box<double> slab{
      {origin[0], origin[1], origin[2]}, {spacing, spacing, spacing}, {nx, ny, planes}};
  slab.first = {0, 0, first};
  ttwave::fill(the_wave(), slice_time, slab, h);

  write_hdf5(name + ".h5", h, static_cast<hsize_t>(first), static_cast<hsize_t>(planes));
  if (rank == 0) write_xdmf(name + ".xmf", std::filesystem::path(name + ".h5").filename().string());
  MPI_Finalize();
}
