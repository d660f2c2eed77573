// The model in the order in which it is read. docs/library.md describes the notation.
%read c/types.h
%read c/functions.h
%read c/math.h
%read c/posix.h
%read cpp/patterns.h
%read cpp/traits.h
%read cpp/support.h
%read cpp/utility.h
%read cpp/iterators.h
%read cpp/memory.h
%read cpp/strings.h
%read cpp/exceptions.h
%read cpp/sequences.h
%read cpp/streams.h
%read cpp/atomic.h
