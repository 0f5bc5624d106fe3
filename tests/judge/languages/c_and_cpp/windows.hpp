// What a judge on Windows lets a source do, and other systems do not.
#pragma once

#include "../../../../common/tools/support/search_path.hpp"
#include "../../../../common/tools/support/source_lines.hpp"
#include "../../system/settings.hpp"

namespace judge {

// There the name of a header may have capitals and backslashes, as in <Bits\stdc++.h>.
inline std::string with_plain_header(const SourceLine& line) {
    const auto [name, argument] = directive(line);
    if (name != "include" || !starts_with(argument, "<")) return line.text;
    const std::string header = argument.substr(1, argument.find('>') - 1),
                      plain = replaced(lowercase(header), "\\", "/");
    if (plain == header || is_system_header(header)) return line.text;
    return replaced(line.text, header, plain);
}

// There %I64d is the format of a long long.
inline std::string with_standard_formats(std::string text) {
    for (std::size_t at = 0; (at = text.find('%', at)) != std::string::npos;) {
        at = text.find_first_not_of("-+*.0123456789", at + 1);
        if (at != std::string::npos && text.compare(at, 3, "I64") == 0) text.replace(at, 3, "ll");
    }
    return text;
}

// The source with those spellings changed, line for line.
inline std::string translated_from_windows(const std::string& source) {
    std::string original, text;
    for (const SourceLine& line : source_lines(source)) {
        original += line.text + '\n';
        text += with_standard_formats(with_plain_header(line)) + '\n';
    }
    return text == original ? source : text;
}

// There every standard still has gets.
const char* const declaration_of_gets = "extern \"C\" char* gets(char*);\n";

} // namespace judge
