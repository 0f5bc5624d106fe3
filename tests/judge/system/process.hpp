// Runs a command under limits, through the launch program.
#pragma once

#include "settings.hpp"
#include "stop.hpp"

#include <atomic>
#include <cerrno>
#include <csignal>
#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

extern char** environ; // NOLINT(readability-redundant-declaration): macOS does not declare it

namespace judge {

using Command = std::vector<std::string>;

inline Command operator+(Command command, const Command& more) {
    command.insert(command.end(), more.begin(), more.end());
    return command;
}

struct Limits {
    double seconds = 600;
    long kilobytes = 8L << 20;
    std::size_t output_bytes = std::size_t{1} << 30;
    bool in_empty_folder = false; // so that the files it writes land nowhere that matters
    Command environment = {};     // lines of NAME=value; if there are none, it gets ours
    bool keeps_output = true;
    // When its time is up, it gets this signal once, and then `grace_seconds` to answer.
    int signal = SIGKILL;
    double grace_seconds = 0;
};

struct Run {
    int exit_status = 0, signal = 0;
    double seconds = 0; // of processor time
    long kilobytes = 0;
    Stop stopped_for = Stop::nothing;
    std::string output, errors;

    bool succeeded() const { return exit_status == 0 && signal == 0; }
};

// Set by Ctrl-C, so that the runner unwinds and removes its files.
inline std::atomic<bool> interrupted = false;
struct Interrupted {};

// Does the work of a main, and turns Ctrl-C or an error into an exit status.
template <class Work> int as_main(Work work) try {
#ifdef __GLIBC__
    // Each large case needs megabytes. Keeping them for the next one saves a sixth of the time.
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TOP_PAD, 64 << 20);
#endif
    std::setvbuf(stdout, nullptr, _IOLBF, BUFSIZ);
    struct sigaction action = {}; // without SA_RESTART, so that a wait is cut short
    action.sa_handler = [](int) { interrupted = true; };
    for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGPIPE}) sigaction(number, &action, nullptr);
    std::signal(SIGXFSZ, [](int) {}); // the write fails, and its error names the cause
    return work();
} catch (const Interrupted&) {
    return 130;
} catch (const std::exception& error) {
    std::fprintf(stderr, "error: %s\n", error.what());
    return 1;
}

// A folder that is removed with this object.
class Scratch {
public:
    Scratch() {
        std::string name = fs::absolute(fs::temp_directory_path() / "kmp-XXXXXX").string();
        if (!mkdtemp(name.data())) throw cannot_write(name);
        path_ = name;
    }
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;
    ~Scratch() {
        std::error_code ignored;
        fs::remove_all(path_, ignored);
    }

    std::string name() const { return path_.filename(); }
    fs::path operator/(const fs::path& name) const { return path_ / name; }
    fs::path write(const fs::path& name, const std::string& content) const {
        write_file(path_ / name, content);
        return path_ / name;
    }

private:
    fs::path path_;
};

// Starts a command with the given file actions, and does not wait for it.
inline pid_t spawn(Command command, Command environment, posix_spawn_file_actions_t& actions) {
    const auto pointers_to = [](Command& words) {
        std::vector<char*> pointers;
        for (std::string& word : words) pointers.push_back(word.data());
        pointers.push_back(nullptr);
        return pointers;
    };
    const std::vector<char*> arguments = pointers_to(command), variables = pointers_to(environment);
    pid_t pid = 0;
    const int error = posix_spawnp(&pid, arguments[0], &actions, nullptr, arguments.data(),
                                   environment.empty() ? environ : variables.data());
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0) throw std::runtime_error("cannot start " + command[0]);
    return pid;
}

// A command that runs from file to file, with no limits. For an empty path it gets our own input or
// output. It does not outlive this object.
class Child {
public:
    Child(const Command& command, const fs::path& input, const fs::path& output,
          const Command& environment = {}) {
        posix_spawn_file_actions_t actions;
        posix_spawn_file_actions_init(&actions);
        if (!input.empty())
            posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, input.c_str(), O_RDONLY, 0);
        if (!output.empty())
            posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, output.c_str(),
                                             O_WRONLY | O_CREAT | O_TRUNC, 0644);
        pid_ = spawn(command, environment, actions);
    }
    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;
    ~Child() {
        if (pid_ != 0 && kill(pid_, SIGTERM) == 0) waitpid(pid_, nullptr, 0);
    }

    // Waits for the end, and gives the status as waitpid does.
    int wait() {
        int status = 0;
        while (!interrupted && pid_ != 0)
            if (waitpid(pid_, &status, 0) == pid_ || errno != EINTR) pid_ = 0;
        if (interrupted) throw Interrupted();
        return status;
    }
    bool succeeds() { return wait() == 0; }

private:
    pid_t pid_;
};

// If the output file cannot grow, a full disk or a limit of the shell may have cut it short.
inline void require_room_in(const fs::path& output) {
    std::ofstream file(output, std::ios::binary | std::ios::app);
    if (!(file << std::string(8192, ' ')).flush()) throw cannot_write(output);
}

inline std::string in_milliseconds(double seconds) {
    return std::to_string(static_cast<long long>(seconds * 1000));
}

inline Run launch(const fs::path& launcher, const Command& command, const fs::path& input,
                  Limits limits) {
    const Scratch scratch;
    const fs::path folder = limits.in_empty_folder ? scratch / "work" : ".",
                   output = scratch.write("output", "");
    fs::create_directory(folder);
    // A compiler that is killed cannot remove its temporary files, so they go with our folder.
    if (!limits.environment.empty())
        limits.environment.push_back("TMPDIR=" + output.parent_path().string());
    const Command job = {launcher,
                         in_milliseconds(limits.seconds),
                         std::to_string(limits.kilobytes),
                         std::to_string(limits.output_bytes),
                         std::to_string(limits.signal),
                         in_milliseconds(limits.grace_seconds),
                         input,
                         limits.keeps_output ? output : "/dev/null",
                         folder};
    const bool launched =
        Child(job + command, "/dev/null", scratch / "report", limits.environment).succeeds();
    Run result;
    result.output = read_file(output);
    if (result.output.size() < limits.output_bytes) require_room_in(output);
    if (!launched) throw std::runtime_error("the launch program failed");

    const std::string report = read_file(scratch / "report");
    int stop = 0;
    std::istringstream(report) >> result.exit_status >> result.signal >> result.seconds >>
        result.kilobytes >> stop;
    result.seconds /= 1000;
    result.stopped_for = static_cast<Stop>(stop);
    if (result.stopped_for == Stop::busy_machine)
        throw std::runtime_error("this machine is so busy that the program waited too long for a "
                                 "processor. So there is no verdict. Try again later");
    result.errors = report.substr(report.find('\n') + 1);
    return result;
}

} // namespace judge
