! ADM data from ttwave, for Fortran 2008. See ttwave_c.h for the meaning of each name.
module ttwave
  use, intrinsic :: iso_c_binding
  implicit none
  private
  public :: ttwave_create, ttwave_create_from_text, ttwave_fill_adm, ttwave_destroy, ttwave_message

  integer(c_int), parameter, public :: ttwave_ok = 0, ttwave_bad_argument = 1, &
                                       ttwave_undefined = 2, ttwave_failure = 3
  integer(c_int), parameter, public :: ttwave_even = 0, ttwave_odd = 1
  integer(c_int), parameter, public :: ttwave_outgoing = 0, ttwave_ingoing = 1, ttwave_regular = 2
  integer(c_int), parameter, public :: ttwave_gaussian = 0, ttwave_eppley = 1, ttwave_bump = 2, &
                                       ttwave_sinusoid = 3, ttwave_evans = 4

  type, bind(c), public :: ttwave_parameters
    integer(c_int) :: l, m, parity, propagation, profile
    real(c_double) :: amplitude, center, width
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

    integer(c_int) function c_fill(handle, t, n, x, y, z, gamma, K) bind(c, name="ttwave_fill_adm")
      import
      type(c_ptr), value :: handle
      real(c_double), value :: t
      integer(c_size_t), value :: n
      real(c_double), intent(in) :: x(*), y(*), z(*)
      type(c_ptr) :: gamma(6), K(6)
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

  ! The arrays may have any rank: x(nx, ny, nz) goes with gamma(nx, ny, nz, 6), and n = nx ny nz.
  subroutine ttwave_fill_adm(wave, t, n, x, y, z, gamma, K, status)
    type(ttwave_wave), intent(in) :: wave
    integer, intent(in) :: n
    real(c_double), intent(in) :: t, x(n), y(n), z(n)
    real(c_double), intent(out), target :: gamma(n, 6), K(n, 6)
    integer, intent(out) :: status
    type(c_ptr) :: gamma_arrays(6), K_arrays(6)
    integer :: c
    gamma_arrays = c_null_ptr
    K_arrays = c_null_ptr
    do c = 1, merge(6, 0, n > 0)
      gamma_arrays(c) = c_loc(gamma(1, c))
      K_arrays(c) = c_loc(K(1, c))
    end do
    status = c_fill(wave%handle, t, size(x, kind=c_size_t), x, y, z, gamma_arrays, K_arrays)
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
