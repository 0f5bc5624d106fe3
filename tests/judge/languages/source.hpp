// Reads a learner's file as its editor saved it. On a judge the text is pasted, so the encoding of
// the file does not matter there.
#pragma once

#include "../data/encodings.hpp"

namespace judge {

inline bool is_utf8(const std::string& bytes) {
    int due = 0; // the bytes that the last letter still needs
    for (const unsigned char byte : bytes) {
        const bool continues = byte >> 6 == 2;
        if (continues != (due > 0) || byte == 0xc0 || byte == 0xc1 || byte > 0xf4) return false;
        due = continues ? due - 1 : byte < 0x80 ? 0 : byte < 0xe0 ? 1 : byte < 0xf0 ? 2 : 3;
    }
    return due == 0;
}

// The text in UTF-8, with no byte-order mark. Any other encoding, such as GBK, is read as Latin-1.
// That garbles its comments, but keeps the code and its lines.
inline std::string source_text(const fs::path& path) {
    std::string bytes = read_source(path);
    if (has_utf8_mark(bytes)) bytes.erase(0, 3);
    if (is_utf8(bytes)) return bytes;
    std::string text;
    for (const unsigned char byte : bytes)
        text += byte < 0x80 ? std::string{char(byte)}
                            : std::string{char(0xc0 | byte >> 6), char(0x80 | (byte & 0x3f))};
    return text;
}

} // namespace judge
