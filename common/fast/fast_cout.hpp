// What a tuned edition has in the place of cout. Numbers and letters go straight to the writer of
// io::check, without a stream's work for each one. All else goes through cout, to the same writer.
#ifndef KMP_FAST_COUT_HPP
#define KMP_FAST_COUT_HPP

#include "../io/check.hpp"

namespace io {

struct FastCout {
    template <class Item> FastCout operator<<(const Item& item) const {
        std::cout << item;
        return *this;
    }
    FastCout operator<<(std::ostream& (*manipulator)(std::ostream&)) const {
        manipulator(std::cout);
        return *this;
    }
    FastCout operator<<(char letter) const { return direct(letter); }
    FastCout operator<<(const char* text) const { return direct(text); }
    FastCout operator<<(int number) const { return direct(number); }
    FastCout operator<<(uint32_t number) const { return direct(number); }
    FastCout operator<<(int64_t number) const { return direct(number); }
    FastCout operator<<(uint64_t number) const { return direct(number); }

private:
    // An edited solution may have asked for a width or another base.
    template <class Item> FastCout direct(Item item) const {
        if (detail::Check::only() && std::cout.width() == 0 &&
            std::cout.flags() == (std::ios::dec | std::ios::skipws))
            detail::Check::only()->print(item);
        else
            std::cout << item;
        return *this;
    }
};

} // namespace io

#endif
