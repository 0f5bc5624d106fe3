// Runs a script of reads on io::Input and on the reference, for the unit tests and the fuzzer.
// A script's letters: l line, s streamed line, w word, i integer, n length, a array of 40 integers.
#pragma once

#include "../../common/integers.hpp"
#include "../generators/random.hpp"
#include "reference_reader.hpp"

#include <algorithm>
#include <climits>

namespace transcript {

const std::size_t array_size = 40;

// Hands out its bytes in pieces of random size.
class Chunks : public io::Source {
public:
    Chunks(std::string bytes, std::size_t largest, std::uint64_t seed = 0)
        : bytes_(std::move(bytes)), largest_(largest), random_(seed) {}
    std::size_t read(char* into, std::size_t room) override {
        if (ended_) throw std::logic_error("a read after the end would hang at a terminal");
        const std::size_t size =
            bytes_.copy(into, std::min(room, random_.between(1, largest_)), at_);
        at_ += size;
        ended_ = size == 0;
        return size;
    }

private:
    std::string bytes_;
    std::size_t largest_, at_ = 0;
    bool ended_ = false;
    gen::Random random_;
};

inline std::string read_item(io::Input& in, char kind, std::size_t limit) {
    std::string item;
    if (kind == 'l') in.next_line(item);
    if (kind == 'w') in.next_word(item);
    if (kind == 'i') item = std::to_string(in.require_int("an integer"));
    if (kind == 'n') item = std::to_string(in.require_length("a length"));
    if (kind == 's' && in.has_line())
        for (char letter; in.next_letter(letter);) item += letter;
    if (kind == 's' && item.size() > limit) in.fail("a line that the reference can hold", "more");
    kmp::fast::Ints values;
    if (kind == 'a') io::require_integers(in, array_size, values);
    for (std::size_t i = 0; i < values.size(); ++i) item += std::to_string(values[i]) + ' ';
    return item;
}

inline std::string read_item(reference::Reader& in, char kind, std::size_t limit) {
    if (kind == 'l' || kind == 's') return in.line();
    if (kind == 'w') return in.word();
    if (kind == 'i') return std::to_string(in.number(INT_MIN, INT_MAX));
    if (kind == 'n') return std::to_string(in.number(0, static_cast<long long>(limit)));
    std::string item;
    for (std::size_t i = 0; i < array_size; ++i)
        item += std::to_string(in.number(INT_MIN, INT_MAX)) + ' ';
    return item;
}

// The items read, each with a '|' after it, and then the line of the refusal if there was one.
template <class Reader> std::string of(Reader& in, const std::string& script, std::size_t limit) {
    std::string items;
    try {
        for (const char kind : script) items += read_item(in, kind, limit) + '|';
    } catch (const reference::Refusal& refusal) {
        items += "line " + std::to_string(refusal.line);
    } catch (const io::Error& error) {
        const std::string message = error.what();
        if (!std::all_of(message.begin(), message.end(),
                         [](char c) { return c >= ' ' && c <= '~'; }) ||
            message.size() > 200)
            throw std::logic_error("a message must be one short printable line");
        items += message.substr(0, message.find(':'));
    }
    return items;
}

inline std::string actual(Chunks chunks, const std::string& script,
                          std::size_t limit = io::max_length) {
    io::Input in(chunks, limit);
    return of(in, script, limit);
}

inline std::string expected(const std::string& bytes, const std::string& script,
                            std::size_t limit = io::max_length) {
    reference::Reader in(bytes, limit);
    return of(in, script, limit);
}

} // namespace transcript
