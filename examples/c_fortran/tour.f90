! A wave from text, one from a profile of your own, and solved data. tour.c prints the same.
module my_profile
  use, intrinsic :: iso_c_binding
  implicit none
contains
  ! The k-th derivative of exp(-x^2 / width^2), where `data` points to the width
  real(c_double) function bell(k, x, data) bind(c)
    integer(c_int), value :: k
    real(c_double), value :: x
    type(c_ptr), value :: data
    real(c_double), pointer :: width
    real(c_double) :: before, next
    integer :: i
    call c_f_pointer(data, width)
    bell = exp(-(x/width)**2)
    before = 0
    do i = 0, k - 1
      next = -2*(x*bell + i*before)/width**2
      before = bell
      bell = next
    end do
  end function
end module

program tour
  use, intrinsic :: iso_fortran_env, only: error_unit
  use my_profile
  use ttwave
  implicit none
  type(ttwave_wave) :: wave, own, solved, loaded
  type(ttwave_profile) :: profile
  real(c_double), target :: width = 1
  real(c_double) :: h(6), psi4(2), places(101), t, mass, bssn(2, 17)
  integer :: i, status

  call ttwave_create_from_text("l = 2; m = 0; amplitude = 0.08", wave, status)
  if (status == ttwave_ok) call ttwave_at(wave, ttwave_h, 0.5d0, 1d0, 2d0, 0.5d0, h, status)
  call require
  call ttwave_at(wave, ttwave_psi4, 0.5d0, 1d0, 2d0, 0.5d0, psi4, status); call require
  print "(a, f12.9)", "h_xy = ", h(2), "Re Psi4 = ", psi4(1)

  profile = ttwave_profile(derivative=c_funloc(bell), data=c_loc(width), scale=width)
  call ttwave_check_derivatives(profile, 7, -5d0, 5d0, status); call require
  call ttwave_create_with_profile("amplitude = 0.08", profile, own, status); call require
  call ttwave_at(own, ttwave_h, 0.5d0, 1d0, 2d0, 0.5d0, h, status); call require
  print "(a, f12.9)", "from a function: ", h(2)
  call ttwave_destroy(own)

  places = [(0.13d0*i, i=-50, 50)]
  call ttwave_create_with_samples("amplitude = 0.08", 101, places, exp(-places**2), 0d0, own, status)
  call require
  call ttwave_at(own, ttwave_h, 0.5d0, 1d0, 2d0, 0.5d0, h, status); call require
  print "(a, f12.9)", "from samples: ", h(2)
  call ttwave_destroy(own)

  call ttwave_solve(wave, 0d0, 1d-4, solved, status); call require
  call ttwave_save(solved, "tour_fortran.ttw", status); call require
  call ttwave_load("tour_fortran.ttw", loaded, status); call require
  call ttwave_time(loaded, t, status); call require
  call ttwave_adm_mass(loaded, mass, status); call require
  call ttwave_fill(loaded, ttwave_conformal_w, t, 2, [0d0, 0.375d0], [0d0, -0.25d0], [0d0, 0.5d0], &
                   17, bssn, status)
  call require
  print "(a, f7.4)", "mass = ", mass, "psi = ", 1/sqrt(bssn(2, 1))

  call ttwave_destroy(loaded)
  call ttwave_destroy(solved)
  call ttwave_destroy(wave)

contains
  subroutine require
    if (status == ttwave_ok) return
    write (error_unit, "(a)") ttwave_message()
    stop 1
  end subroutine
end program
