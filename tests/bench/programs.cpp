// Times the pastes and the tuned programs, start to exit, beside textbook ones on full-size cases.
// Usage: time-programs FOLDER [-v], where FOLDER has the pastes built with libc++, or is missing. With -v
// it shows each case too.
#include "../judge/generated.hpp"
#include "../judge/system/process.hpp"
#include "measure.hpp"

namespace {

using namespace judge;
using namespace bench;

enum Program { paste, tuned, with_scanf, with_fread, libcxx_paste };
using Times = std::vector<double>; // milliseconds for each program

const Settings settings;
fs::path libcxx_pastes;

// Every output is checked.
Times time_file(const std::string& problem, const std::string& input, const std::string& expected) {
    const Scratch scratch;
    const fs::path file = scratch.write("input", input), output = scratch / "output",
                   folder = settings.build / "bench";
    std::vector<std::function<double()>> contenders;
    std::vector<fs::path> programs = {settings.programs / "pasted" / problem,
                                      settings.programs / "fast/bin" / problem};
    if (!choose(problem).solution.is_edition())
        programs.insert(programs.end(), {folder / "scanf", folder / "fread"});
    if (fs::exists(libcxx_pastes / problem)) programs.push_back(libcxx_pastes / problem);
    contenders.reserve(programs.size());
    for (const fs::path& program : programs)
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

// The file's one case several times over. Random arrays come without their cases, as text.
Times time_copies(const std::string& problem, const gen::File& file, std::size_t copies) {
    const gen::Format& format = gen::formats().at(problem);
    if (!file.cases.empty()) {
        const gen::File several = format.file(std::vector<gen::Case>(copies, file.cases[0]));
        return time_file(problem, several.input, several.output);
    }
    std::string input = gen::line(copies), output;
    for (std::size_t i = 0; i < copies; ++i) {
        input += file.input.substr(gen::line(1).size());
        output += file.output;
    }
    return time_file(problem, input, output);
}

void print_row(const std::string& name, const Times& took) {
    std::printf("| %-21s | %5.1f | %5.1f | %5.1f | %5.1f | %13.2f | %13.1f | %13.2f |",
                name.c_str(), took[paste], took[tuned], took[with_scanf], took[with_fread],
                took[with_scanf] / took[paste], took[with_scanf] / took[tuned],
                took[with_fread] / took[tuned]);
    if (took.size() > libcxx_paste) std::printf(" %20.2f", took[with_scanf] / took[libcxx_paste]);
    std::printf(" |\n");
}

// The geometric means over the shapes that are one case with a text of full size. With 0
// copies, each file is taken as it is.
Times time_problem(const std::string& problem, std::size_t copies, bool show_cases) {
    const gen::Format& format = gen::formats().at(problem);
    std::vector<Times> times; // for each program
    for (const gen::Recipe& recipe : gen::shapes(format, true)) {
        gen::Random random(usual_seed);
        const gen::File file = recipe.make(format, random);
        if (recipe.name != "random-values" &&
            (file.cases.size() != 1 || file.cases[0].text.size() != format.text.most))
            continue;
        // Smaller cases come in greater numbers.
        const Times took =
            copies == 0 ? time_file(problem, file.input, file.output)
                        : time_copies(problem, file, copies * (gen::million / format.text.most));
        times.resize(took.size());
        for (std::size_t i = 0; i < took.size(); ++i) times[i].push_back(took[i]);
        if (show_cases) print_row(recipe.name, took);
    }
    Times means;
    for (const std::vector<double>& of_program : times) means.push_back(geometric_mean(of_program));
    return means;
}

void time_programs(std::size_t copies, bool show_cases) {
    std::printf("| Milliseconds, files x %zu | Paste | Tuned | scanf | fread | scanf / paste "
                "| scanf / tuned | fread / tuned | scanf / libc++ paste |\n"
                "| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: |\n",
                copies);
    std::vector<double> ratios[4];
    for (const std::string problem :
         {"all-occurrences", "cyclic-substring", "prefix-periodicity", "integer-subarray"}) {
        const Times took = time_problem(problem, copies, show_cases);
        print_row(problem, took);
        ratios[0].push_back(took[with_scanf] / took[paste]);
        ratios[1].push_back(took[with_scanf] / took[tuned]);
        ratios[2].push_back(took[with_fread] / took[tuned]);
        if (took.size() > libcxx_paste) ratios[3].push_back(took[with_scanf] / took[libcxx_paste]);
    }
    std::printf("\n");
    summarize("The pastes against textbook KMP with scanf and printf", ratios[0]);
    summarize("The pastes under clang++ and libc++ against the same", ratios[3]);
    summarize("The tuned programs against the same", ratios[1]);
    summarize("The tuned programs against textbook KMP with fread and fwrite", ratios[2]);
    std::printf("\n");
}

// One case in a file, since most editions take no more.
void time_editions() {
    std::printf("| Milliseconds | Paste | Tuned | Paste / tuned |\n| --- | ---: | ---: | ---: |\n");
    std::vector<double> ratios;
    for (const Solution& solution : solutions()) {
        if (!solution.is_edition() || solution.is_class() || !gen::formats().count(solution.name))
            continue;
        const Times took = time_problem(solution.name, 0, false);
        ratios.push_back(took[paste] / took[tuned]);
        std::printf("| %-21s | %5.1f | %5.1f | %5.2f |\n", solution.name.c_str(), took[paste],
                    took[tuned], ratios.back());
    }
    summarize("\nThe tuned editions against their pastes", ratios);
}

} // namespace

int main(int argc, char** argv) try {
    if (argc < 2) throw std::runtime_error("usage: time-programs FOLDER [-v]");
    libcxx_pastes = argv[1];
    std::setvbuf(stdout, nullptr, _IOLBF, BUFSIZ);
    for (const std::size_t copies : {1, 5}) time_programs(copies, argc > 2);
    time_editions();
} catch (const std::exception& error) {
    std::fprintf(stderr, "error: %s\n", error.what());
    return 1;
}
