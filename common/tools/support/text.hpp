// Small string helpers, for the tools.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace tools {

inline bool starts_with(const std::string& text, const std::string& prefix) {
    return text.compare(0, prefix.size(), prefix) == 0;
}

inline bool ends_with(const std::string& text, const std::string& suffix) {
    return text.size() >= suffix.size() &&
           text.compare(text.size() - suffix.size(), suffix.size(), suffix) == 0;
}

inline std::string lowercase(std::string text) {
    for (char& letter : text)
        if (letter >= 'A' && letter <= 'Z') letter += 'a' - 'A';
    return text;
}

inline bool contains(const std::string& text, const std::string& part) {
    return text.find(part) != std::string::npos;
}

inline std::string trimmed(const std::string& text) {
    const std::size_t first = text.find_first_not_of(" \t\r\n");
    if (first == std::string::npos) return "";
    return text.substr(first, text.find_last_not_of(" \t\r\n") + 1 - first);
}

// A separator at the very end starts no further part.
inline std::vector<std::string> split(const std::string& text, char separator) {
    std::vector<std::string> parts;
    for (std::size_t from = 0; from < text.size(); from += parts.back().size() + 1)
        parts.push_back(text.substr(from, text.find(separator, from) - from));
    return parts;
}

inline std::string joined(const std::vector<std::string>& parts, const char* separator) {
    std::string text;
    for (std::size_t i = 0; i < parts.size(); ++i) text += (i > 0 ? separator : "") + parts[i];
    return text;
}

inline std::vector<std::string> words(const std::string& text) {
    std::vector<std::string> all;
    for (std::size_t from = 0;
         (from = text.find_first_not_of(" \t\r\n", from)) != std::string::npos;
         from += all.back().size())
        all.push_back(text.substr(from, text.find_first_of(" \t\r\n", from) - from));
    return all;
}

// Breaks a sentence between words, into lines of at most `widest` letters. Each gets its line end.
// A number stays with the word after it, which is often its unit.
inline std::string wrapped(const std::string& sentence, std::size_t widest) {
    const std::vector<std::string> all = words(sentence);
    std::string lines, line;
    for (std::size_t i = 0; i < all.size(); ++i) {
        std::string word = all[i];
        if (word.find_first_not_of("0123456789.") == std::string::npos && i + 1 < all.size())
            word += ' ' + all[++i];
        if (!line.empty() && line.size() + word.size() >= widest) lines += line + '\n', line = "";
        line += (line.empty() ? "" : " ") + word;
    }
    return lines + line + '\n';
}

inline std::string replaced(const std::string& text, const std::string& old,
                            const std::string& by) {
    std::string result;
    std::size_t from = 0;
    for (std::size_t at; (at = text.find(old, from)) != std::string::npos; from = at + old.size())
        result.append(text, from, at - from).append(by);
    return result.append(text, from);
}

inline std::size_t copies(const std::string& text, const std::string& part) {
    return (text.size() - replaced(text, part, "").size()) / part.size();
}

// For commands that are printed for the user to paste.
inline std::string shell_word(const std::string& text) {
    const char* const safe = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+./";
    if (text.find_first_not_of(safe) == std::string::npos) return text;
    return '\'' + replaced(text, "'", "'\\''") + '\'';
}

// What stands after the first `open`, up to the next `close` or the end.
inline std::string between(const std::string& text, const std::string& open, const char* close) {
    if (!contains(text, open)) return "";
    const std::size_t from = text.find(open) + open.size();
    return text.substr(from, text.find(close, from) - from);
}

// The FNV-1a hash. Unlike std::hash, it is the same with every compiler.
inline std::uint64_t fingerprint(const std::string& text) {
    std::uint64_t hash = 0xcbf29ce484222325;
    for (const unsigned char byte : text) hash = (hash ^ byte) * 0x100000001b3;
    return hash;
}

// Printable ASCII as it is, and any other byte as a C escape.
inline std::string visible(char letter) {
    if (letter == '\n') return "\\n";
    if (letter == '\r') return "\\r";
    if (letter == '\t') return "\\t";
    if (letter >= ' ' && letter <= '~') return {letter};
    const char* const hex = "0123456789abcdef";
    return {'\\', 'x', hex[letter >> 4 & 15], hex[letter & 15]};
}

} // namespace tools
