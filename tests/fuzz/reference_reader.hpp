// What io::Input should do, written plainly: decode everything first, then walk along it.
#pragma once

#include <cstdlib>
#include <string>

namespace reference {

using std::string;

struct Refusal {
    std::size_t line;
};

// It ends with a NUL where the input is refused.
inline string decoded(string bytes) {
    if (bytes.substr(0, 2) == "\xff\xfe" || bytes.substr(0, 2) == "\xfe\xff") return {'\0'};
    if (bytes.substr(0, 3) == "\xef\xbb\xbf") bytes.erase(0, 3);
    string text;
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        if (bytes[i] == '\0') return text + '\0';
        if (bytes.substr(i, 2) != "\r\n") text += bytes[i] == '\r' ? '\n' : bytes[i];
    }
    const std::size_t last = text.rfind('\x1a');
    if (last != string::npos && (text.substr(last) == "\x1a" || text.substr(last) == "\x1a\n"))
        text.erase(last);
    return text;
}

class Reader {
public:
    Reader(const string& bytes, std::size_t limit) : text_(decoded(bytes)), limit_(limit) {}

    // These two give an empty string at the end.
    string line() {
        while (more() && text_[at_] == '\n') step(1);
        return item([&] { return text_[at_] == '\n'; });
    }
    string word() {
        while (more() && blank() > 0) step(blank());
        return item([&] { return blank() > 0; });
    }

    long long number(long long least, long long most) {
        const string token = word();
        const string digits = token.substr(token.find_first_of("+-") == 0);
        if (digits.empty() || digits.find_first_not_of("0123456789") != string::npos)
            throw Refusal{item_line_};
        const long long value = std::strtoll(token.c_str(), nullptr, 10); // saturates
        if (value < least || value > most) throw Refusal{item_line_};
        return value;
    }

private:
    bool more() const {
        if (at_ < text_.size() && text_[at_] == '\0') throw Refusal{line_};
        return at_ < text_.size();
    }
    std::size_t blank() const {
        if (text_.compare(at_, 2, "\xc2\xa0") == 0) return 2;
        return text_[at_] == ' ' || text_[at_] == '\t' || text_[at_] == '\n';
    }
    void step(std::size_t size) {
        line_ += text_[at_] == '\n';
        at_ += size;
    }
    template <class Ends> string item(Ends ends) {
        string letters;
        for (; more() && !ends(); ++at_) letters += text_[at_];
        if (!letters.empty()) item_line_ = line_;
        if (letters.size() > limit_) throw Refusal{line_};
        return letters;
    }

    string text_;
    std::size_t limit_, at_ = 0, line_ = 1, item_line_ = 1;
};

} // namespace reference
