// Files that were saved in another way than a judge's: as UTF-16, or with a byte-order mark.
#pragma once

#include "../../../common/io/decoder.hpp"
#include "../system/settings.hpp"

#include <optional>

namespace judge {

inline bool has_utf8_mark(const std::string& bytes) { return starts_with(bytes, "\xef\xbb\xbf"); }
inline bool is_utf16(const std::string& bytes) {
    return kmp_utf16::has_mark(bytes) || bytes.find('\0') != std::string::npos;
}

// ASCII text with LF or CRLF. That is all that a paste reads.
inline bool is_plain_text(const std::string& bytes) {
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        const char letter = bytes[i];
        if (letter >= ' ' && letter <= '~') continue;
        if (letter != '\n' && letter != '\t' && bytes.compare(i, 2, "\r\n") != 0) return false;
    }
    return true;
}

// Feeds a text to the checked reader. The text must outlive it.
class TextSource : public io::Source {
public:
    explicit TextSource(std::string_view text) : rest_(text) {}
    std::size_t read(char* into, std::size_t room) override {
        const std::size_t size = rest_.copy(into, room);
        rest_.remove_prefix(size);
        return size;
    }

private:
    std::string_view rest_;
};

// Text that Notepad or PowerShell gave a byte-order mark, as plain UTF-8. Nothing if it is broken.
inline std::optional<std::string> decoded(const std::string& bytes) {
    const std::string text = kmp_utf16::to_utf8(bytes);
    if (kmp_utf16::has_mark(bytes) && text.find('\0') != std::string::npos) return std::nullopt;
    return text.substr(has_utf8_mark(text) ? 3 : 0);
}

inline std::string read_decoded(const fs::path& path) {
    const std::optional<std::string> text = decoded(read_file(path));
    if (!text) throw std::runtime_error(path.string() + " is not valid text. Save it as UTF-8");
    return *text;
}

} // namespace judge
