// Releasing and taking Python's lock, and calling a user's function.
#pragma once

#include <chrono>
#include <thread>

#include <nanobind/nanobind.h>

namespace python {

namespace nb = nanobind;

/// Wraps a call of Python's C interface that may wait for the lock. Once the interpreter is
/// shutting down, such a call ends a daemon thread by unwinding its stack, which would abort in a
/// destructor. So the thread sleeps instead, until the process has ended.
template <class Call>
auto or_sleep(const Call& call) {
  try {
    return call();
  } catch (...) {
    for (;;) std::this_thread::sleep_for(std::chrono::hours(1));
  }
}

/// Releases the lock so that other threads can run, unless the work calls Python: each call would
/// then have to wait for those threads.
class Unlocked {
 public:
  explicit Unlocked(bool calls_python) : state_(calls_python ? nullptr : PyEval_SaveThread()) {}
  Unlocked(const Unlocked&) = delete;
  Unlocked& operator=(const Unlocked&) = delete;
  ~Unlocked() {
    if (state_ != nullptr) or_sleep([this] { PyEval_RestoreThread(state_); });
  }

 private:
  PyThreadState* state_;
};

class Locked {
 public:
  Locked() : state_(or_sleep(PyGILState_Ensure)) {}
  Locked(const Locked&) = delete;
  Locked& operator=(const Locked&) = delete;
  ~Locked() { PyGILState_Release(state_); }

 private:
  PyGILState_STATE state_;
};

/// Carries a KeyboardInterrupt or a SystemExit past the code that catches a user function's errors.
struct Interruption {
  nb::python_error error;
};

/// `format` is that of Py_BuildValue. Throws what the function raises.
template <class... Arguments>
nb::object call(nb::handle function, const char* format, Arguments... arguments) {
  PyObject* const result =
      or_sleep([&] { return PyObject_CallFunction(function.ptr(), format, arguments...); });
  if (result != nullptr) return nb::steal(result);
  if (PyErr_ExceptionMatches(PyExc_Exception) == 0) throw Interruption{};
  throw nb::python_error();
}

/// Runs Python's signal handlers, and throws what they raise.
inline void check_signals() {
  const Locked lock;
  if (PyErr_CheckSignals() != 0) throw nb::python_error();
}

}  // namespace python
