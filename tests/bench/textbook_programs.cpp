// The four problems as contestants usually write them: textbook KMP on static arrays, with scanf
// and printf, or under -DBUFFERED with the usual helpers over fread and fwrite.
// Usage: textbook PROBLEM
#include "textbook.hpp"

#include <cstdio>
#include <cstring>

namespace {

#ifdef BUFFERED
char in[1 << 16], out[1 << 16], *in_at = in, *in_end = in, *out_at = out;

inline int get() {
    if (in_at == in_end) in_end = (in_at = in) + std::fread(in, 1, sizeof in, stdin);
    return in_at == in_end ? EOF : *in_at++;
}
inline int read_until(char* to, int last_blank) {
    int size = 0, c = get();
    while (c != EOF && c <= last_blank) c = get();
    for (; c > last_blank; c = get()) to[size++] = static_cast<char>(c);
    return size;
}
inline int read_word(char* to) { return read_until(to, ' '); }
inline int read_line(char* to) { return read_until(to, '\r'); }
inline int read_int() {
    int value = 0, sign = 1, c = get();
    for (; c != EOF && (c < '0' || c > '9'); c = get())
        if (c == '-') sign = -1;
    for (; c >= '0' && c <= '9'; c = get()) value = value * 10 + (c - '0');
    return sign * value;
}
void flush() {
    std::fwrite(out, 1, out_at - out, stdout);
    out_at = out;
}
inline void put(char c) {
    if (out_at == out + sizeof out) flush();
    *out_at++ = c;
}
inline void print(const char* text) {
    while (*text) put(*text++);
}
inline void print(const char* before, int value) {
    char digits[12];
    int size = 0;
    print(before);
    do digits[size++] = static_cast<char>('0' + value % 10);
    while ((value /= 10) != 0);
    while (size > 0) put(digits[--size]);
}
inline void print_pair(int first, int second) { print("", first), print(" ", second), put('\n'); }
#else
int read_word(char* to) {
    return std::scanf("%s", to) == 1 ? static_cast<int>(std::strlen(to)) : 0;
}
int read_line(char* to) {
    return std::scanf("%[^\n]%*c", to) == 1 ? static_cast<int>(std::strlen(to)) : 0;
}
int read_int() {
    int value = 0;
    return std::scanf("%d", &value) == 1 ? value : 0;
}
void flush() {}
void print(const char* text) { std::printf("%s", text); }
void print(const char* before, int value) { std::printf("%s%d", before, value); }
void print_pair(int first, int second) { std::printf("%d %d\n", first, second); }
#endif

const int most = 1000005;
char text[most], pattern[most];
int numbers[most], wanted[most], fail[most];

template <class T> int first_match(const T* in_text, int n, const T* of_pattern, int m) {
    int first = -1;
    textbook::search(in_text, n, of_pattern, m, fail,
                     [&](int start) { return first = start, false; });
    return first;
}

void all_occurrences() {
    while (const int n = read_line(text)) {
        const char* separator = "";
        print("[");
        textbook::search(text, n, pattern, read_line(pattern), fail, [&](int start) {
            print(separator, start);
            separator = ", ";
            return true;
        });
        print("]\n");
    }
}

void cyclic_substring() {
    while (const int n = read_word(text)) {
        const int m = read_word(pattern);
        std::memcpy(text + n, text, n);
        print(m <= n && first_match(text, 2 * n, pattern, m) >= 0 ? "yes\n" : "no\n");
    }
}

void prefix_periodicity() {
    for (int number = 1; read_int() != 0; ++number) {
        const int n = read_word(text);
        textbook::build(text, n, fail);
        print("Test case #", number), print("\n");
        for (int i = 2; i <= n; ++i)
            if (fail[i - 1] > 0 && i % (i - fail[i - 1]) == 0) print_pair(i, i / (i - fail[i - 1]));
        print("\n");
    }
}

void integer_subarray() {
    for (int cases = read_int(); cases > 0; --cases) {
        const int n = read_int(), m = read_int();
        for (int i = 0; i < n; ++i) numbers[i] = read_int();
        for (int i = 0; i < m; ++i) wanted[i] = read_int();
        const int start = first_match(numbers, n, wanted, m);
        start < 0 ? print("-1") : print("", start + 1);
        print("\n");
    }
}

} // namespace

int main(int argc, char** argv) {
    if (argc != 2) return 2;
    if (std::strcmp(argv[1], "all-occurrences") == 0) all_occurrences();
    if (std::strcmp(argv[1], "cyclic-substring") == 0) cyclic_substring();
    if (std::strcmp(argv[1], "prefix-periodicity") == 0) prefix_periodicity();
    if (std::strcmp(argv[1], "integer-subarray") == 0) integer_subarray();
    flush();
}
