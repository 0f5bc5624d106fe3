// Notices a program that uses files in place of standard input and output, as some judges ask.
#pragma once

#include "../../../common/tools/support/tokens.hpp"
#include "inquiry.hpp"

namespace judge {

// The first name in the code that opens a file, or nothing. A program in C or C++ holds that name
// only if the call was compiled.
inline std::string opener_of_files(const Inquiry& q) {
    std::string text; // without Python's comments and the names of headers
    for (const std::string& line : split(source_text(q.subject.source), '\n'))
        text += line.substr(0, line.find('#')) + '\n';
    const Tokens code = tokens_of(text);
    const std::string built = q.is_c_or_cpp() ? read_file(q.subject.who.command[0]) : text;
    for (const std::string& name :
         words("freopen fopen ifstream ofstream fstream open read_text write_text File Files "
               "FileReader FileWriter FileInputStream FileOutputStream RandomAccessFile"))
        if (has(code, {name}) && contains(built, name)) return name;
    for (const char* name : {"PrintWriter", "PrintStream"})
        if (has(code, {name, "(", "\""})) return name;
    return "";
}

// The start of the input waits in a pipe. If it is all there after the run, nothing was read.
inline bool reads_standard_input(const Contestant& who, const std::string& input) {
    std::string start = input.substr(0, 512); // every pipe has room for this
    int ends[2];
    if (pipe(ends) != 0) throw std::runtime_error("cannot make a pipe");
    const ssize_t written = write(ends[1], start.data(), start.size());
    close(ends[1]);
    who.run("/dev/fd/" + std::to_string(ends[0]));
    const ssize_t left = read(ends[0], start.data(), start.size());
    close(ends[0]);
    return written == 0 || left < written;
}

namespace experiments {

// Many programs open a file only where it exists. So the code alone proves nothing.
inline Found uses_files(const Inquiry& q) {
    const std::string opener =
        q.is_command() || q.subject.choice.solution.is_class() ? "" : opener_of_files(q);
    if (opener.empty()) return {};
    const Scratch folder;
    const fs::path work = folder / "work";
    fs::create_directory(work);
    Contestant who = q.subject.who;
    who.command = Command{"sh", "-c", R"(cd "$0" && exec "$@")", work} + who.command;
    who.limits.seconds = std::min(who.limits.seconds, 1 + q.failure.result.run.seconds / 2);
    who.limits.output_bytes = 1 << 20;
    const bool reads = reads_standard_input(who, q.failure.file.input);
    if (reads && (!q.output().empty() || fs::is_empty(work))) return {};

    const Judge judge = judge_of(q.subject.choice.target.id);
    const std::string remedy = !q.is_c_or_cpp() ? "."
                               : judge.has(no_online_judge_macro)
                                   ? ". " + judge.name + " does not define ONLINE_JUDGE."
                                   : ", or open them only under #ifndef ONLINE_JUDGE.";
    return Cause{"Its code opens files, with " + opener +
                     (reads ? ". It wrote a file, and printed nothing."
                            : ". It read nothing from standard input."),
                 "Here the input comes on standard input, and the answer goes to standard output. "
                 "Open no files" +
                     remedy};
}

} // namespace experiments

} // namespace judge
