# For Doxygen: the comment at the top of a header describes the file.
1s|^//|/// \\file\n//|
1,/^#/s|^// \(.*\)|/// \1|M
