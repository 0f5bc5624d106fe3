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
    for (const char* stream : {"open(0", "open(1", "open('/dev/std", "open(\"/dev/std"})
        text = replaced(text, stream, stream + std::strlen("open")); // these are no files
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

// The words in quotes that could name a file in the program's own folder.
inline Tokens names_of_files(const std::string& source) {
    Tokens names;
    const std::string letters = gen::both_cases() + gen::digits + "_-.";
    for (const std::string& piece : split(replaced(source_text(source), "'", "\""), '"'))
        if (contains(piece, ".") && piece[0] != '.' && piece.size() < 100 &&
            piece.find_first_not_of(letters) == std::string::npos)
            names.push_back(piece);
    return names;
}

enum class Watched { does_not_end_well, reads_nothing, only_writes_a_file, uses_the_streams };

// Runs it in a folder where each of these files holds the input. The start of the input also waits
// in a pipe. If it is all there after the run, nothing was read.
inline Watched watch(const Inquiry& q, const Tokens& files) {
    const Scratch work;
    for (const std::string& name : files) work.write(name, q.failure.file.input);
    Contestant who = q.subject.who;
    who.command = Command{"sh", "-c", R"(cd "$0" && exec "$@")", work / ""} + who.command;
    who.limits.seconds = std::min(who.limits.seconds, 1 + q.failure.result.run.seconds / 2);
    who.limits.output_bytes = 1 << 20;

    std::string start = q.failure.file.input.substr(0, 512); // every pipe has room for this
    int ends[2];
    if (pipe(ends) != 0) throw std::runtime_error("cannot make a pipe");
    const ssize_t written = write(ends[1], start.data(), start.size());
    close(ends[1]);
    const Run run = who.run("/dev/fd/" + std::to_string(ends[0]));
    const ssize_t left = read(ends[0], start.data(), start.size());
    close(ends[0]);
    if (written > 0 && left == written)
        return run.succeeded() ? Watched::reads_nothing : Watched::does_not_end_well;
    const bool wrote = entries(work / "").size() > files.size();
    return wrote && q.output().empty() ? Watched::only_writes_a_file : Watched::uses_the_streams;
}

namespace experiments {

// Many programs open a file only where it exists. So the code alone proves nothing.
inline Found uses_files(const Inquiry& q) {
    const std::string opener =
        q.is_command() || q.subject.choice.solution.is_class() ? "" : opener_of_files(q);
    if (opener.empty()) return {};
    // A crash may come before the reading. It may also come because a file is missing.
    Watched seen = watch(q, {});
    if (seen == Watched::does_not_end_well) seen = watch(q, names_of_files(q.subject.source));
    const bool reads = seen == Watched::only_writes_a_file;
    if (!reads && seen != Watched::reads_nothing) return {};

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
