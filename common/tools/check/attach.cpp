// Starts the check before main. compile.sh defines KMP_SHAPE, from the solution's Input line. This
// file is compiled for each solution, so it includes nothing.
namespace io {
class Cases;
void KMP_SHAPE(Cases&);
} // namespace io

bool kmp_attach_the_check(void (*shape)(io::Cases&));

extern const bool kmp_checked = kmp_attach_the_check(io::KMP_SHAPE);
