! ttwave for Fortran 2008. See ttwave_c.h for the meaning of each name.
module ttwave
  use, intrinsic :: iso_c_binding
  implicit none
  private
  public :: ttwave_create, ttwave_create_from_text, ttwave_create_with_profile, &
            ttwave_create_with_samples, ttwave_check_derivatives, ttwave_destroy, ttwave_message, &
            ttwave_at, ttwave_fill, ttwave_fill_adm, ttwave_check_axisymmetry, ttwave_check_precision, &
            ttwave_solve, ttwave_load, ttwave_save, ttwave_time, ttwave_adm_mass, &
            ttwave_find_trapped_sphere

  integer(c_int), parameter, public :: ttwave_ok = 0, ttwave_bad_argument = 1, &
                                       ttwave_undefined = 2, ttwave_failure = 3
  integer(c_int), parameter, public :: ttwave_even = 0, ttwave_odd = 1
  integer(c_int), parameter, public :: ttwave_outgoing = 0, ttwave_ingoing = 1, ttwave_regular = 2
  integer(c_int), parameter, public :: ttwave_gaussian = 0, ttwave_eppley = 1, ttwave_bump = 2, &
                                       ttwave_sinusoid = 3, ttwave_evans = 4
  integer(c_int), parameter, public :: ttwave_h = 0, ttwave_dt_h = 1, ttwave_adm = 2, &
                                       ttwave_conformal_chi = 3, ttwave_conformal_w = 4, &
                                       ttwave_conformal_phi = 5, ttwave_psi4 = 6, &
                                       ttwave_psi_minus_one = 7, ttwave_maximal_lapse = 8, &
                                       ttwave_constraints = 9, ttwave_weyl_tensors = 10, &
                                       ttwave_weyl_scalars = 11, ttwave_kretschmann = 12, &
                                       ttwave_d_conformal_chi = 13, ttwave_d_conformal_w = 14, &
                                       ttwave_d_conformal_phi = 15, ttwave_harmonic = 16, &
                                       ttwave_d_harmonic = 17

  type, bind(c), public :: ttwave_parameters
    integer(c_int) :: l, m, parity, propagation, profile
    real(c_double) :: amplitude, center, width
  end type

  ! `derivative` is c_funloc of a bind(c) function (k, x, data), which takes all three by value.
  type, bind(c), public :: ttwave_profile
    type(c_funptr) :: derivative = c_null_funptr
    type(c_ptr) :: data = c_null_ptr
    real(c_double) :: scale = 0, lower = 0, upper = 0
    integer(c_int) :: highest_order = 0
    integer(c_size_t) :: n_knots = 0
    type(c_ptr) :: knots = c_null_ptr
  end type

  type, public :: ttwave_wave
    type(c_ptr), private :: handle = c_null_ptr
  end type

  interface
    integer(c_int) function c_create(parameters, convention, handle) bind(c, name="ttwave_create")
      import
      type(ttwave_parameters), intent(in) :: parameters
      character(kind=c_char), intent(in) :: convention(*)
      type(c_ptr), intent(out) :: handle
    end function

    integer(c_int) function c_from_text(text, handle) bind(c, name="ttwave_create_from_text")
      import
      character(kind=c_char), intent(in) :: text(*)
      type(c_ptr), intent(out) :: handle
    end function

    integer(c_int) function c_with_profile(text, profile, handle) &
      bind(c, name="ttwave_create_with_profile")
      import
      character(kind=c_char), intent(in) :: text(*)
      type(ttwave_profile), intent(in) :: profile
      type(c_ptr), intent(out) :: handle
    end function

    integer(c_int) function c_check(profile, order, lower, upper) &
      bind(c, name="ttwave_check_derivatives")
      import
      type(ttwave_profile), intent(in) :: profile
      integer(c_int), value :: order
      real(c_double), value :: lower, upper
    end function

    integer(c_int) function c_with_samples(text, n, x, F, tolerance, handle) &
      bind(c, name="ttwave_create_with_samples")
      import
      character(kind=c_char), intent(in) :: text(*)
      integer(c_size_t), value :: n
      real(c_double), intent(in) :: x(*), F(*)
      real(c_double), value :: tolerance
      type(c_ptr), intent(out) :: handle
    end function

    integer(c_int) function c_at(handle, quantity, t, x, y, z, count, values) &
      bind(c, name="ttwave_at")
      import
      type(c_ptr), value :: handle
      integer(c_int), value :: quantity, count
      real(c_double), value :: t, x, y, z
      real(c_double), intent(out) :: values(*)
    end function

    integer(c_int) function c_fill(handle, quantity, t, n, x, y, z, count, arrays) &
      bind(c, name="ttwave_fill")
      import
      type(c_ptr), value :: handle
      integer(c_int), value :: quantity, count
      real(c_double), value :: t
      integer(c_size_t), value :: n
      real(c_double), intent(in) :: x(*), y(*), z(*)
      type(c_ptr) :: arrays(*)
    end function

    integer(c_int) function c_solve(handle, t, tolerance, solved) bind(c, name="ttwave_solve")
      import
      type(c_ptr), value :: handle
      real(c_double), value :: t, tolerance
      type(c_ptr), intent(out) :: solved
    end function

    integer(c_int) function c_load(path, solved) bind(c, name="ttwave_load")
      import
      character(kind=c_char), intent(in) :: path(*)
      type(c_ptr), intent(out) :: solved
    end function

    integer(c_int) function c_save(solved, path) bind(c, name="ttwave_save")
      import
      type(c_ptr), value :: solved
      character(kind=c_char), intent(in) :: path(*)
    end function

    integer(c_int) function c_time(solved, t) bind(c, name="ttwave_time")
      import
      type(c_ptr), value :: solved
      real(c_double), intent(out) :: t
    end function

    integer(c_int) function c_mass(solved, mass) bind(c, name="ttwave_adm_mass")
      import
      type(c_ptr), value :: solved
      real(c_double), intent(out) :: mass
    end function

    integer(c_int) function c_trapped(solved, center, radius) bind(c, name="ttwave_find_trapped_sphere")
      import
      type(c_ptr), value :: solved
      real(c_double), intent(out) :: center(3), radius
    end function

    integer(c_int) function c_axisymmetry(wave) bind(c, name="ttwave_check_axisymmetry")
      import
      type(c_ptr), value :: wave
    end function

    integer(c_int) function c_precision(wave, t, epsilon) bind(c, name="ttwave_check_precision")
      import
      type(c_ptr), value :: wave
      real(c_double), value :: t, epsilon
    end function

    subroutine c_destroy(handle) bind(c, name="ttwave_destroy")
      import
      type(c_ptr), value :: handle
    end subroutine

    type(c_ptr) function c_message() bind(c, name="ttwave_message")
      import
    end function

    integer(c_size_t) function c_length(text) bind(c, name="strlen")
      import
      type(c_ptr), value :: text
    end function
  end interface

contains

  subroutine ttwave_create(parameters, convention, wave, status)
    type(ttwave_parameters), intent(in) :: parameters
    character(*), intent(in) :: convention
    type(ttwave_wave), intent(out) :: wave
    integer, intent(out) :: status
    status = c_create(parameters, trim(convention)//c_null_char, wave%handle)
  end subroutine

  subroutine ttwave_create_from_text(text, wave, status)
    character(*), intent(in) :: text
    type(ttwave_wave), intent(out) :: wave
    integer, intent(out) :: status
    status = c_from_text(trim(text)//c_null_char, wave%handle)
  end subroutine

  subroutine ttwave_create_with_profile(text, profile, wave, status)
    character(*), intent(in) :: text
    type(ttwave_profile), intent(in) :: profile
    type(ttwave_wave), intent(out) :: wave
    integer, intent(out) :: status
    status = c_with_profile(trim(text)//c_null_char, profile, wave%handle)
  end subroutine

  subroutine ttwave_check_derivatives(profile, order, lower, upper, status)
    type(ttwave_profile), intent(in) :: profile
    integer, intent(in) :: order
    real(c_double), intent(in) :: lower, upper
    integer, intent(out) :: status
    status = c_check(profile, int(order, c_int), lower, upper)
  end subroutine

  subroutine ttwave_create_with_samples(text, n, x, F, tolerance, wave, status)
    character(*), intent(in) :: text
    integer, intent(in) :: n
    real(c_double), intent(in) :: x(n), F(n), tolerance
    type(ttwave_wave), intent(out) :: wave
    integer, intent(out) :: status
    status = c_with_samples(trim(text)//c_null_char, size(x, kind=c_size_t), x, F, tolerance, &
                            wave%handle)
  end subroutine

  subroutine ttwave_at(wave, quantity, t, x, y, z, values, status)
    type(ttwave_wave), intent(in) :: wave
    integer(c_int), intent(in) :: quantity
    real(c_double), intent(in) :: t, x, y, z
    real(c_double), intent(out) :: values(:)
    integer, intent(out) :: status
    status = c_at(wave%handle, quantity, t, x, y, z, size(values, kind=c_int), values)
  end subroutine

  ! The arrays may have any rank: x(nx, ny, nz) goes with values(nx, ny, nz, count), and n = nx ny nz.
  subroutine ttwave_fill(wave, quantity, t, n, x, y, z, count, values, status)
    type(ttwave_wave), intent(in) :: wave
    integer(c_int), intent(in) :: quantity
    integer, intent(in) :: n, count
    real(c_double), intent(in) :: t, x(n), y(n), z(n)
    real(c_double), intent(out), target :: values(n, count)
    integer, intent(out) :: status
    status = c_fill(wave%handle, quantity, t, int(n, c_size_t), x, y, z, int(count, c_int), &
                    columns(values))
  end subroutine

  subroutine ttwave_fill_adm(wave, t, n, x, y, z, gamma, K, status)
    type(ttwave_wave), intent(in) :: wave
    integer, intent(in) :: n
    real(c_double), intent(in) :: t, x(n), y(n), z(n)
    real(c_double), intent(out), target :: gamma(n, 6), K(n, 6)
    integer, intent(out) :: status
    status = c_fill(wave%handle, ttwave_adm, t, int(n, c_size_t), x, y, z, 12_c_int, &
                    [columns(gamma), columns(K)])
  end subroutine

  function columns(values)
    real(c_double), target :: values(:, :)
    type(c_ptr) :: columns(size(values, 2))
    integer :: c
    columns = c_null_ptr
    do c = 1, merge(size(values, 2), 0, size(values, 1) > 0)
      columns(c) = c_loc(values(1, c))
    end do
  end function

  subroutine ttwave_solve(wave, t, tolerance, solved, status)
    type(ttwave_wave), intent(in) :: wave
    real(c_double), intent(in) :: t, tolerance
    type(ttwave_wave), intent(out) :: solved
    integer, intent(out) :: status
    status = c_solve(wave%handle, t, tolerance, solved%handle)
  end subroutine

  subroutine ttwave_load(path, solved, status)
    character(*), intent(in) :: path
    type(ttwave_wave), intent(out) :: solved
    integer, intent(out) :: status
    status = c_load(trim(path)//c_null_char, solved%handle)
  end subroutine

  subroutine ttwave_save(solved, path, status)
    type(ttwave_wave), intent(in) :: solved
    character(*), intent(in) :: path
    integer, intent(out) :: status
    status = c_save(solved%handle, trim(path)//c_null_char)
  end subroutine

  subroutine ttwave_time(solved, t, status)
    type(ttwave_wave), intent(in) :: solved
    real(c_double), intent(out) :: t
    integer, intent(out) :: status
    status = c_time(solved%handle, t)
  end subroutine

  subroutine ttwave_adm_mass(solved, mass, status)
    type(ttwave_wave), intent(in) :: solved
    real(c_double), intent(out) :: mass
    integer, intent(out) :: status
    status = c_mass(solved%handle, mass)
  end subroutine

  subroutine ttwave_find_trapped_sphere(solved, center, radius, status)
    type(ttwave_wave), intent(in) :: solved
    real(c_double), intent(out) :: center(3), radius
    integer, intent(out) :: status
    status = c_trapped(solved%handle, center, radius)
  end subroutine

  subroutine ttwave_check_axisymmetry(wave, status)
    type(ttwave_wave), intent(in) :: wave
    integer, intent(out) :: status
    status = c_axisymmetry(wave%handle)
  end subroutine

  subroutine ttwave_check_precision(wave, t, epsilon, status)
    type(ttwave_wave), intent(in) :: wave
    real(c_double), intent(in) :: t, epsilon
    integer, intent(out) :: status
    status = c_precision(wave%handle, t, epsilon)
  end subroutine

  subroutine ttwave_destroy(wave)
    type(ttwave_wave), intent(inout) :: wave
    call c_destroy(wave%handle)
    wave%handle = c_null_ptr
  end subroutine

  function ttwave_message() result(message)
    character(:), allocatable :: message
    character(kind=c_char), pointer :: letters(:)
    call c_f_pointer(c_message(), letters, [c_length(c_message())])
    message = transfer(letters, repeat(" ", size(letters)))
  end function
end module
