// Runs one command under limits, and leaves no process behind. It is a program of its own because
// a forked child starts with its parent's peak memory, and this parent is tiny.
//
// Usage: launch MILLISECONDS KILOBYTES OUTPUT_BYTES SIGNAL GRACE INPUT OUTPUT FOLDER COMMAND...
// The command runs in FOLDER. When its time is up it gets SIGNAL, and GRACE more milliseconds.
// Prints "EXIT_STATUS SIGNAL MILLISECONDS KILOBYTES STOP" on a line, and then the start and the end
// of the command's standard error. Time and memory are those of all its processes.
#include "family.hpp"
#include "stop.hpp"

#include <algorithm>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <ctime>
#include <fcntl.h>
#include <sys/resource.h>
#include <sys/select.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __linux__
#include <sys/prctl.h>
#include <sys/syscall.h>
#endif

namespace {

using judge::Stop;

struct Job {
    long long milliseconds, kilobytes, output_bytes;
    int signal;
    long long grace;
    const char *input, *output, *folder;
    char** command;
};

volatile std::sig_atomic_t interrupted = 0;

// Standard error has no limit, so only its first and last bytes are kept.
class ErrorLog {
public:
    bool read_from(int fd) {
        if (size_ > 3 * kept) {
            std::memmove(bytes_ + kept, bytes_ + size_ - kept, kept);
            std::memcpy(bytes_ + kept, "\n...\n", 5); // NOLINT(bugprone-not-null-terminated-result)
            size_ = 2 * kept;
        }
        const ssize_t got = read(fd, bytes_ + size_, sizeof bytes_ - size_);
        if (got > 0) size_ += got;
        return got > 0;
    }
    void print() const { std::fwrite(bytes_, 1, size_, stdout); }

private:
    static const std::size_t kept = 16384;
    char bytes_[4 * kept];
    std::size_t size_ = 0;
};

long long now_ms() {
    timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

long long milliseconds(timeval time) { return time.tv_sec * 1000LL + time.tv_usec / 1000; }

void set_limit(int resource, long long value) {
    rlimit limit;
    getrlimit(resource, &limit);
    limit.rlim_cur = std::min(static_cast<rlim_t>(value), limit.rlim_max);
    setrlimit(resource, &limit);
}

void redirect(const char* path, int flags, int fd) {
    if (dup2(open(path, flags | O_CLOEXEC, 0644), fd) >= 0) return;
    std::perror(path);
    _exit(127);
}

[[noreturn]] void become_command(const Job& job, int error_pipe, const sigset_t& mask) {
    setpgid(0, 0);
    dup2(error_pipe, STDERR_FILENO);
    redirect(job.input, O_RDONLY, STDIN_FILENO);
    redirect(job.output, O_WRONLY | O_CREAT | O_TRUNC, STDOUT_FILENO);
    // As on most judges, the stack may take all the memory allowed. Past 1 GB it would crowd a
    // 32-bit program's address space.
    set_limit(RLIMIT_STACK, std::min(job.kilobytes * 1024, 1LL << 30));
    set_limit(RLIMIT_FSIZE, job.output_bytes);
    set_limit(RLIMIT_CORE, 0);
    // This serves only if we are killed or stopped. The kernel's limits and timers count the ticks
    // at which a program runs, and on a busy machine that can be far from its true time.
    set_limit(RLIMIT_CPU, 10 * (job.milliseconds + job.grace) / 1000 + 10);
    sigprocmask(SIG_SETMASK, &mask, nullptr);
    if (chdir(job.folder) == 0) execvp(job.command[0], job.command);
    std::perror(job.command[0]);
    _exit(127);
}

// On Linux, descendants that left the process group become our children as their parents die.
void kill_orphans() {
    for (std::set<pid_t> left; !(left = family::children_of(getpid())).empty(); wait(nullptr))
        for (const pid_t pid : left) kill(pid, SIGKILL);
}

// Blocks the signals that end a wait, so that they arrive only inside pselect. Returns the old
// mask.
sigset_t catch_signals() {
    sigset_t caught, mask;
    sigemptyset(&caught);
    for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGCHLD}) {
        sigaddset(&caught, number);
        std::signal(number, [](int got) {
            if (got != SIGCHLD) interrupted = 1;
        });
    }
    sigprocmask(SIG_BLOCK, &caught, &mask);
    return mask;
}

// The thread that gets the signal says where it is, so it should be one that works. Java has a
// thread of its own for its SIGQUIT.
void send_signal(pid_t process, int signal) {
#ifdef __linux__
    const pid_t thread = signal == SIGQUIT ? 0 : family::working_thread(process);
    if (thread != 0 && syscall(SYS_tgkill, process, thread, signal) == 0) return;
#endif
    kill(process, signal);
}

int supervise(const Job& job) {
    const sigset_t mask = catch_signals();
#ifdef __linux__
    prctl(PR_SET_CHILD_SUBREAPER, 1);
#endif
    int errors[2];
    if (pipe(errors) != 0) return 1;
    for (const int fd : errors) fcntl(fd, F_SETFD, FD_CLOEXEC);
    fcntl(errors[0], F_SETFL, O_NONBLOCK);
    const pid_t runner = getppid(), child = fork();
    if (child < 0) return 1;
    if (child == 0) become_command(job, errors[1], mask);
    setpgid(child, child);

    // A command that sleeps uses no processor time, so the clock stops it. That clock stands still
    // while the command waits for a processor, unless the wait has no end. It also stands still
    // when we do, as after Ctrl-Z: a long time between two looks counts as a short one.
    long long elapsed = 0, ready = 0, queued = 0; // queued: it wanted a processor, and had none
    const long long longest_step = 100, most_queued = 20 * job.milliseconds + 10000;
    const auto deadline_for = [&](long long time) { return elapsed - queued + 2 * time + 1000; };
    long long allowed = job.milliseconds, deadline = deadline_for(allowed);
    Stop stopped_for = Stop::nothing;
    bool killed = false;
    static ErrorLog log;
    int status = 0;
    family::Usage most;
    const int tick_ms = 5; // endless allocation gains some 10 MB in this time
    for (long long looked = now_ms(); waitpid(child, &status, killed ? 0 : WNOHANG) == 0;) {
        const timespec tick = {0, tick_ms * 1000000L};
        fd_set readable;
        FD_ZERO(&readable);
        FD_SET(errors[0], &readable);
        if (pselect(errors[0] + 1, &readable, nullptr, nullptr, &tick, &mask) > 0) {
            log.read_from(errors[0]);
            sigset_t blocked; // a pipe that is never empty would keep the signals waiting
            sigprocmask(SIG_SETMASK, &mask, &blocked);
            sigprocmask(SIG_SETMASK, &blocked, nullptr);
        }
        if (getppid() != runner) interrupted = 1;
        if (now_ms() >= looked + tick_ms) {
            const family::Usage used = family::usage_of(child);
            const long long now = now_ms(), step = std::min(now - looked, longest_step);
            looked = now;
            elapsed += step;
            if (used.wants_a_processor) ready += step;
            queued = std::max(0LL, ready - used.milliseconds);
            most = {used.milliseconds, std::max(most.kilobytes, used.kilobytes)};
        }
        const Stop due = most.kilobytes > job.kilobytes               ? Stop::memory
                         : most.milliseconds > allowed                ? Stop::time
                         : queued > most_queued                       ? Stop::busy_machine
                         : interrupted || elapsed - queued > deadline ? Stop::clock
                                                                      : Stop::nothing;
        if (due == Stop::nothing) continue;
        killed = stopped_for != Stop::nothing || interrupted || due == Stop::memory ||
                 due == Stop::busy_machine || job.signal == SIGKILL;
        killed ? void(kill(child, SIGKILL)) : send_signal(child, job.signal);
        stopped_for = due;
        allowed = most.milliseconds + job.grace;
        deadline = deadline_for(job.grace);
    }
    kill(-child, SIGKILL);
    kill_orphans();
    while (log.read_from(errors[0])) continue;
    if (interrupted) return 130;

    const int signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    rusage usage = {};
    getrusage(RUSAGE_CHILDREN, &usage);
    const long long used = milliseconds(usage.ru_utime) + milliseconds(usage.ru_stime);
#ifdef __APPLE__
    usage.ru_maxrss /= 1024; // it counts bytes
#endif
    std::printf("%d %d %lld %lld %d\n", signal ? 0 : WEXITSTATUS(status), signal,
                stopped_for != Stop::nothing ? std::max(used, most.milliseconds) : used,
                std::max<long long>(usage.ru_maxrss, most.kilobytes),
                static_cast<int>(stopped_for));
    log.print();
    return std::fflush(stdout) != 0;
}

} // namespace

int main(int argc, char** argv) {
    if (argc < 10) {
        std::fputs("usage: see the top of launch.cpp\n", stderr);
        return 2;
    }
    return supervise({std::atoll(argv[1]), std::atoll(argv[2]), std::atoll(argv[3]),
                      std::atoi(argv[4]), std::atoll(argv[5]), argv[6], argv[7], argv[8],
                      argv + 9});
}
