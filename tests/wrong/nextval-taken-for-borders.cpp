// The optimised table, nextval, skips each border whose next letter is sure to fail. That is right
// for a search, but its entries are no longer the longest borders.
//
// Problem:  prefix-periodicity
// Verdict:  WA
// Mistake:  the optimised table (nextval) is used where the longest borders are needed
// See:      section 10 of the lesson
#include "harness.hpp"

Sizes nextval(const string& word) {
    Sizes table = longest_borders(word);
    for (size_t i = 0; i + 1 < word.size(); ++i)
        if (table[i] > 0 && word[table[i]] == word[i + 1]) table[i] = table[table[i] - 1];
    return table;
}

void print_case(const string& word) {
    const Sizes table = nextval(word);
    for (size_t i = 0; i < word.size(); ++i) print_if_power(i + 1, table[i]);
    std::puts("");
}

const Methods mistake = with(&Method::table, nextval);

int main() { prefix_periodicity(print_case); }
