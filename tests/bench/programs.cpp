// Times the pastes and the tuned programs, start to exit, beside textbook ones.
// Usage: time-programs FOLDER [-v], where FOLDER has the pastes built with libc++, or is missing. With -v
// it shows each case too.
#include "../judge/generated.hpp"
#include "../judge/system/process.hpp"
#include "measure.hpp"

namespace {

using namespace judge;
using namespace bench;

enum Program { paste, tuned, with_scanf, with_fread, libcxx_paste };
using Programs = std::vector<fs::path>; // in that order
using Times = std::vector<double>;      // milliseconds for each program

const Settings settings;
fs::path libcxx_pastes;

Programs with_peers(const std::string& problem) {
    Programs programs = {settings.programs / "pasted" / problem,
                         settings.programs / "fast/bin" / problem, settings.build / "bench/scanf",
                         settings.build / "bench/fread"};
    if (fs::exists(libcxx_pastes / problem)) programs.push_back(libcxx_pastes / problem);
    return programs;
}

// Every output is checked.
Times time_file(const std::string& problem, const gen::File& file) {
    const Programs programs = with_peers(problem);
    const Scratch scratch;
    const fs::path input = scratch.write("input", file.input), output = scratch / "output";
    std::vector<std::function<double()>> contenders;
    contenders.reserve(programs.size());
    for (const fs::path& program : programs)
        contenders.emplace_back([&, program] {
            bool succeeded = false;
            const double time = microseconds([&] {
                succeeded = Child({program, problem}, input, output).succeeds();
            });
            if (!succeeded || read_file(output) != file.output)
                throw std::runtime_error(program.string() + " is wrong on " + problem);
            fs::remove(output);
            return time / 1000;
        });
    return interleaved(contenders, 7);
}

// The shapes that are one case with a text of full size, by their names.
std::vector<std::pair<std::string, gen::File>> full_size_files(const gen::Format& format) {
    std::vector<std::pair<std::string, gen::File>> files;
    for (const gen::Recipe& recipe : gen::shapes(format, true)) {
        gen::Random random(usual_seed);
        const gen::File file = recipe.make(format, random);
        if (recipe.name == "random-values" ||
            (file.cases.size() == 1 && file.cases[0].text.size() == format.text.most))
            files.emplace_back(recipe.name, file);
    }
    return files;
}

// The file's one case several times over. Random arrays come without their cases, as text.
gen::File repeated(const gen::Format& format, const gen::File& file, std::size_t copies) {
    if (!file.cases.empty()) return format.file(std::vector<gen::Case>(copies, file.cases[0]));
    gen::File several = {{}, gen::line(copies), ""};
    for (std::size_t i = 0; i < copies; ++i) {
        several.input += file.input.substr(gen::line(1).size());
        several.output += file.output;
    }
    return several;
}

// The geometric mean of each program.
Times means_of(const std::vector<Times>& rows) {
    Times means;
    for (std::size_t program = 0; program < rows.at(0).size(); ++program) {
        std::vector<double> column;
        column.reserve(rows.size());
        for (const Times& row : rows) column.push_back(row[program]);
        means.push_back(geometric_mean(column));
    }
    return means;
}

void print_row(const std::string& name, const Times& took) {
    std::printf("| %-21s | %5.1f | %5.1f | %5.1f | %5.1f | %13.2f | %13.1f | %13.2f |",
                name.c_str(), took[paste], took[tuned], took[with_scanf], took[with_fread],
                took[with_scanf] / took[paste], took[with_scanf] / took[tuned],
                took[with_fread] / took[tuned]);
    if (took.size() > libcxx_paste) std::printf(" %20.2f", took[with_scanf] / took[libcxx_paste]);
    std::printf(" |\n");
}

Times time_large_cases(const std::string& problem, std::size_t copies, bool show_cases) {
    const gen::Format& format = gen::formats().at(problem);
    copies *= gen::million / format.text.most; // smaller cases come in greater numbers
    std::vector<Times> rows;
    for (const auto& [name, file] : full_size_files(format)) {
        rows.push_back(time_file(problem, repeated(format, file, copies)));
        if (show_cases) print_row(name, rows.back());
    }
    return means_of(rows);
}

// Here the cost of each case counts. Without cin.tie(0), each answer would be a system call.
Times time_small_cases(const std::string& problem) {
    const gen::Format& format = gen::formats().at(problem);
    gen::Random random(usual_seed);
    std::vector<gen::Case> cases(500000);
    for (gen::Case& one : cases) one = gen::small_case(random, format, 8);
    return time_file(problem, {{}, format.input(cases), format.output(cases)});
}

void print_table(const std::string& title,
                 const std::function<Times(const std::string&)>& time_problem) {
    std::printf("| Milliseconds, %s | Paste | Tuned | scanf | fread | scanf / paste "
                "| scanf / tuned | fread / tuned | scanf / libc++ paste |\n"
                "| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: |\n",
                title.c_str());
    std::vector<double> ratios[4];
    for (const std::string problem :
         {"all-occurrences", "cyclic-substring", "prefix-periodicity", "integer-subarray"}) {
        const Times took = time_problem(problem);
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

} // namespace

int main(int argc, char** argv) try {
    if (argc < 2) throw std::runtime_error("usage: time-programs FOLDER [-v]");
    libcxx_pastes = argv[1];
    std::setvbuf(stdout, nullptr, _IOLBF, BUFSIZ);
    for (const std::size_t copies : {1, 5})
        print_table("files x " + std::to_string(copies), [&](const std::string& problem) {
            return time_large_cases(problem, copies, argc > 2);
        });
    print_table("500,000 small cases", time_small_cases);
} catch (const std::exception& error) {
    std::fprintf(stderr, "error: %s\n", error.what());
    return 1;
}
