// Times the four programs, start to exit, beside textbook ones on the generated full-size cases.
// With the argument -v, it shows each case too.
#include "../judge/cases.hpp"
#include "../judge/process.hpp"
#include "measure.hpp"

namespace {

using namespace judge;
using namespace bench;

const int most_copies = 5; // these judges put several cases in a file

// A file that holds the one case of `original` several times, and its answer.
std::pair<std::string, std::string> repeated(const std::string& problem, const fs::path& original,
                                             int copies) {
    std::string one = read_file(original), input, expected;
    const std::string answer = read_file(with_extension(original, ".out"));
    if (problem == "cyclic-substring")
        copies *= 10; // its cases are a tenth the size of the others'
    if (problem == "prefix-periodicity") one.erase(one.size() - 2); // the closing 0
    if (problem == "integer-subarray")
        input = std::to_string(copies) + one.erase(0, 1).substr(0, 1);
    for (int i = 1; i <= copies; ++i) {
        input += one;
        expected += replaced(answer, "#1\n", '#' + std::to_string(i) + '\n');
    }
    return {input + (problem == "prefix-periodicity" ? "0\n" : ""), expected};
}

// Milliseconds for our program, the scanf one and the fread one. Every output is checked.
std::vector<double> time_case(const std::string& problem, const std::string& input,
                              const std::string& expected) {
    const Scratch scratch;
    const fs::path file = scratch.write("input", input), output = scratch / "output",
                   folder = build_folder() / "bench";
    std::vector<std::function<double()>> contenders;
    for (const fs::path& program :
         {program_folder() / "bin" / problem, folder / "scanf", folder / "fread"})
        contenders.emplace_back([&, program] {
            bool succeeded = false;
            const double time = microseconds([&] {
                succeeded = Child({program, problem}, file, output).succeeds();
            });
            if (!succeeded || read_file(output) != expected)
                throw std::runtime_error(program.string() + " is wrong on " + problem);
            fs::remove(output);
            return time / 1000;
        });
    return interleaved(contenders, 7);
}

void print_row(const std::string& name, double ours, double scanf, double fread, double lowest) {
    std::printf("| %-23s | %5.1f | %5.1f | %5.1f | %12.1f | %12.2f | %12.2f |\n", name.c_str(),
                ours, scanf, fread, scanf / ours, fread / ours, lowest);
}

void time_programs(int copies, bool show_cases) {
    std::printf("| Milliseconds, files x %d |  Ours | scanf | fread | scanf / ours | fread / ours "
                "| Lowest fread / ours |\n"
                "| --- | ---: | ---: | ---: | ---: | ---: | ---: |\n",
                copies);
    std::vector<double> against_scanf, against_fread;
    for (const std::string problem :
         {"all-occurrences", "cyclic-substring", "prefix-periodicity", "integer-subarray"}) {
        std::vector<double> times[3];
        double lowest = HUGE_VAL;
        for (const fs::path& original : cases_in(build_folder() / "cases" / problem)) {
            if (original.stem() == "many-tiny-cases" || original.stem() == "more-input-than-memory")
                continue;
            const auto [input, expected] = repeated(problem, original, copies);
            const std::vector<double> took = time_case(problem, input, expected);
            for (int i = 0; i < 3; ++i) times[i].push_back(took[i]);
            lowest = std::min(lowest, took[2] / took[0]);
            if (show_cases)
                print_row(original.stem(), took[0], took[1], took[2], took[2] / took[0]);
        }
        const double ours = geometric_mean(times[0]), scanf = geometric_mean(times[1]),
                     fread = geometric_mean(times[2]);
        print_row(problem, ours, scanf, fread, lowest);
        against_scanf.push_back(scanf / ours);
        against_fread.push_back(fread / ours);
    }
    std::printf("\n");
    summarize("Against textbook KMP with scanf and printf", against_scanf);
    summarize("Against textbook KMP with fread and fwrite", against_fread);
    std::printf("\n");
}

} // namespace

int main(int argc, char**) try {
    std::setvbuf(stdout, nullptr, _IOLBF, BUFSIZ);
    for (const int copies : {1, most_copies}) time_programs(copies, argc > 1);
} catch (const std::exception& error) {
    std::fprintf(stderr, "error: %s\n", error.what());
    return 1;
}
