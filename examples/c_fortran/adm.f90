! Prints x, y, z, gamma_ij and K_ij along a line, for the l on the command line.
program adm
  use, intrinsic :: iso_fortran_env, only: error_unit, real64
  use ttwave
  implicit none
  integer, parameter :: n = 9
  real(real64) :: x(n), y(n), z(n), gamma(n, 6), K(n, 6)
  type(ttwave_wave) :: wave
  character(16) :: argument = "2"
  integer :: l, i, status

  if (command_argument_count() > 0) call get_command_argument(1, argument)
  read (argument, *) l
  x = [(0.5d0*i, i=0, n - 1)]
  y = -x/2
  z = x/4

  call ttwave_create(ttwave_parameters(l=l, m=1, parity=ttwave_odd, propagation=ttwave_regular, &
                                       profile=ttwave_eppley, amplitude=1d-5, center=0.5d0, &
                                       width=1.25d0), "orthonormal", wave, status)
  if (status == ttwave_ok) call ttwave_fill_adm(wave, 0.75d0, n, x, y, z, gamma, K, status)
  call ttwave_destroy(wave)
  if (status /= ttwave_ok) then
    write (error_unit, "(a)") ttwave_message()
    stop 1
  end if

  do i = 1, n
    print "(15es25.16e3)", x(i), y(i), z(i), gamma(i, :), K(i, :)
  end do
end program
