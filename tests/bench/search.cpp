// Times kmp::fast::find_all beside its peers, and checks every answer against the Z-function.
// Usage: search SEED < english.txt
#include "../../common/kmp_fast.hpp"
#include "../generators/oracle.hpp"
#include "measure.hpp"
#include "peers.hpp"
#include "workloads.hpp"

#include <iostream>
#include <iterator>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

namespace {

using namespace bench;

const double cut_off_factor = 20; // times the textbook's time on the same workload

double memchr_pass(const std::string& text) {
    return microseconds([&] {
        // NOLINTNEXTLINE(bugprone-not-null-terminated-result): the final NUL is not in the text
        const void* volatile found = std::memchr(text.data(), '\1', text.size());
        static_cast<void>(found);
    });
}

double checked_run(const Peer& peer, const Workload& work, const Starts& expected) {
    std::optional<Starts> starts;
    // Untimed runs first: whoever follows scalar code would else pay for waking the vector units,
    // which takes up to a millisecond and can double a short run.
    for (double warm = 0; warm < 1000;)
        warm += microseconds([&] { peer.find_all(work.text, work.pattern); });
    const double time = microseconds([&] { starts = peer.find_all(work.text, work.pattern); });
    if (starts != expected) throw std::runtime_error(peer.name + (" is wrong on " + work.name));
    return time;
}

// A trial in a child process, which a timer can stop in mid-search. Null if the peer can be timed.
// The timer leaves out the kernel's time, since a new process faults in every page it writes.
const char* obstacle(const Peer& peer, const Workload& work, double limit) {
    if (!peer.find_all) return "missing";
    const pid_t child = fork();
    if (child == 0) {
        const auto us = static_cast<long>(limit);
        const itimerval timer = {{0, 0}, {us / 1000000, static_cast<suseconds_t>(us % 1000000)}};
        setitimer(ITIMER_VIRTUAL, &timer, nullptr);
        _exit(peer.find_all(work.text, work.pattern) ? 0 : 1);
    }
    int status = 0;
    waitpid(child, &status, 0);
    if (WIFSIGNALED(status)) return WTERMSIG(status) == SIGVTALRM ? "cut off" : "crashed";
    return WEXITSTATUS(status) == 0 ? nullptr : "refused";
}

std::optional<Starts> our_find_all(const std::string& text, const std::string& pattern) {
#ifdef ONLY_AVX2
    Starts starts;
    kmp::fast::detail::KeepAll sink = {starts};
    kmp::fast::detail::search_avx2(text, pattern, sink);
    return starts;
#else
    return kmp::fast::find_all(text, pattern);
#endif
}

void run(const std::vector<Workload>& all) {
    const Peer ours = {"kmp::fast", our_find_all, ""};
    const std::vector<Peer> peers = {textbook_kmp(), libc_memmem(), boost_kmp(),
                                     hyperscan(),    rust_memchr(), stringzilla()};
    for (const Peer& peer : peers)
        if (!peer.find_all) std::printf("Skipping %s: %s.\n", peer.name, peer.remedy);
    std::printf("| Microseconds                 |      m | memchr | kmp::fast |");
    for (const Peer& peer : peers) std::printf(" %11s |", peer.name);
    std::printf(" Best peer / ours |\n| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: | "
                "---: | ---: | ---: |\n");

    std::vector<std::vector<double>> against(peers.size());
    std::vector<double> against_best;
    for (const Workload& work : all) {
        const Starts expected = gen::occurrences(work.text, work.pattern);
        const double limit = cut_off_factor * checked_run(peers[0], work, expected);
        std::vector<const char*> obstacles;
        std::vector<std::function<double()>> contenders = {
            [&] { return memchr_pass(work.text), memchr_pass(work.text); },
            [&] { return checked_run(ours, work, expected); }};
        for (const Peer& peer : peers) {
            // The textbook sets the limit, so it always runs.
            obstacles.push_back(&peer == &peers[0] ? nullptr : obstacle(peer, work, limit));
            if (!obstacles.back())
                contenders.emplace_back([&] { return checked_run(peer, work, expected); });
        }
        const std::vector<double> times = interleaved(contenders, 15);
        std::printf("| %-28s | %6zu | %6.0f | %9.0f |", work.name.c_str(), work.pattern.size(),
                    times[0], times[1]);
        for (std::size_t i = 0, next = 2; i < peers.size(); ++i) {
            if (obstacles[i]) {
                std::printf(" %11s |", obstacles[i]);
                continue;
            }
            against[i].push_back(times[next] / times[1]);
            std::printf(" %11.0f |", times[next++]);
        }
        against_best.push_back(*std::min_element(times.begin() + 2, times.end()) / times[1]);
        std::printf(" %16.2f |\n", against_best.back());
        std::fflush(stdout);
    }
    std::printf("\n");
    summarize("Against textbook KMP", against.front());
    summarize("Against Rust's memchr, where it finishes", against.end()[-2]);
    summarize("Against StringZilla, where it finishes", against.back());
    summarize("Against the best peer of each workload", against_best);
}

} // namespace

int main(int argc, char** argv) try {
    const std::string english(std::istreambuf_iterator<char>(std::cin), {});
    if (argc != 2 || english.empty()) throw std::runtime_error("usage: search SEED < english.txt");
    run(workloads(english, std::stoull(argv[1])));
} catch (const std::exception& error) {
    std::cerr << "error: " << error.what() << '\n';
    return 1;
}
