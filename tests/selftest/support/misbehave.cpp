// Does what learners' programs do, as its argument says, so that the runner can be tested.
// Where it gets that far, it prints "ok".
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <ctime>
#include <string>
#include <unistd.h>

namespace {

volatile bool forever = true;
char* volatile kept;

void fill(char* bytes, std::size_t size) { kept = static_cast<char*>(std::memset(bytes, 1, size)); }

void use_large_frame() {
    char frame[20 << 20];
    fill(frame, sizeof frame);
    kept = nullptr;
}

void recurse(long depth) {
    char frame[100];
    fill(frame, sizeof frame);
    if (depth != 0) recurse(depth - 1);
    kept = nullptr;
}

// Leaves a child that sleeps, and names it on standard error.
void leave_child(bool in_own_session) {
    const pid_t child = fork();
    if (child == 0) {
        if (in_own_session) setsid();
        sleep(600);
        _exit(0);
    }
    while (in_own_session && getsid(child) != child) usleep(100);
    std::fprintf(stderr, "%d\n", child);
}

#ifdef __linux__
// For at most a tenth of a second, it works at each tick of the kernel and sleeps between them.
void work_at_the_ticks() {
    timespec tick, before, now;
    clock_getres(CLOCK_MONOTONIC_COARSE, &tick);
    for (int i = 0; i < 100 && std::clock() < CLOCKS_PER_SEC / 10; ++i) {
        clock_gettime(CLOCK_MONOTONIC_COARSE, &before);
        for (now = before; now.tv_nsec == before.tv_nsec;)
            clock_gettime(CLOCK_MONOTONIC_COARSE, &now);
        usleep(tick.tv_nsec / 1000 * 3 / 4);
    }
}
#endif

} // namespace

int main(int argc, char** argv) {
    const std::string what = argc > 1 ? argv[1] : "";
    while (what == "loop" && forever) continue;
    while (what == "flood" && forever) std::printf("%4000s\n", "y");
    while (what == "flood-stderr" && forever) std::fprintf(stderr, "%4000s\n", "y");
    while (what == "allocate" && forever) fill(new char[1 << 20], 1 << 20);
    while (what == "a-tenth" && std::clock() < CLOCKS_PER_SEC / 10) continue;
    while (what == "half-a-second" && std::clock() < CLOCKS_PER_SEC / 2) continue;
    if (what == "allocate-at-once") kept = new char[static_cast<std::size_t>(-1) / 2 / argc];
#ifdef __linux__
    if (what == "at-the-ticks") work_at_the_ticks();
#endif
    if (what == "sleep") sleep(600);
    if (what == "child" || what == "daemon") leave_child(what == "daemon");
    if (what == "large-frame") use_large_frame();
    if (what == "deep-recursion") recurse(100000);
    if (what == "endless-recursion") recurse(-1);
    for (int i = 0; what == "debug" && i < 1000; ++i) std::fprintf(stderr, "%1000d\n", i);
    if (what == "abort") std::fputs("last words\n", stderr), std::abort();
    if (what == "refuse") std::fputs("error: line 2: no\n", stderr);
    std::puts("ok");
    return what == "refuse" ? 1 : 0;
}
