# Prepares a header for Doxygen.

# The comment at the top of a header describes the file.
1s|^//|/// \\file\n//|
1,/^#/s|^//\( .*\)\?$|///\1|Mg

# The full stop of "eq." does not end a summary.
s/\([Ee]qs\?\.\) /\1\\ /g

# Waves and profiles inherit public members from classes in detail::base. Doxygen hides all of detail,
# so it is shown that namespace beside detail.
s|^namespace ttwave::detail::base {|namespace ttwave::base {|
s|^namespace ttwave::detail {|namespace ttwave { namespace detail {|
s|^}  // namespace ttwave::detail$|} }|
s|^namespace base {|} namespace base {|
s|^}  // namespace base|} namespace detail {|
s/detail::\(WaveInterface\|MultipoleInterface\|Profile\)</base::\1</

# Users derive from none of these classes.
s|^ protected:| private:|
