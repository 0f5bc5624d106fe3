// What GeeksforGeeks and LeetCode put before a class Solution. It is not submitted.
#ifdef KMP_QUICK_PRELUDE // our own classes include what they use, and the runner brings its own
#include <string>
#else
#include <bits/stdc++.h>
#endif

using namespace std;

// A file that was saved from a judge may have a main of its own. driver.hpp takes the name back.
#define main main_of_the_solution
