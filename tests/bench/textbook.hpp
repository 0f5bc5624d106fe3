// KMP as textbooks print it: the baseline for both the search and the whole programs.
#pragma once

namespace textbook {

template <class T> void build(const T* pattern, int m, int* fail) {
    fail[0] = 0;
    for (int i = 1, k = 0; i < m; ++i) {
        while (k > 0 && pattern[i] != pattern[k]) k = fail[k - 1];
        if (pattern[i] == pattern[k]) ++k;
        fail[i] = k;
    }
}

// Calls found(start) until it returns false.
template <class T, class Found>
void search(const T* text, int n, const T* pattern, int m, int* fail, Found found) {
    build(pattern, m, fail);
    for (int i = 0, k = 0; i < n; ++i) {
        while (k > 0 && text[i] != pattern[k]) k = fail[k - 1];
        if (text[i] == pattern[k]) ++k;
        if (k == m) {
            if (!found(i + 1 - m)) return;
            k = fail[k - 1];
        }
    }
}

} // namespace textbook
