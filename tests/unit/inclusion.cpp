// A contestant's file: the headers come after `using namespace std`, and twice. Linking it with the
// other tests shows that they are safe in two translation units.
#include <algorithm>
#include <doctest/doctest.h>
#include <iterator>
#include <string>

using namespace std;

#include "../../common/input.hpp"
#include "../../common/integers.hpp"
#include "../../common/io.hpp"
#include "../../common/kmp.hpp"
#include "../../common/kmp_fast.hpp"
#include "../../common/lists.hpp"
// And again.
#include "../../common/io.hpp"  // NOLINT(readability-duplicate-include)
#include "../../common/kmp.hpp" // NOLINT(readability-duplicate-include)

using namespace kmp;

TEST_CASE("the headers work beside namespace std") {
    const string text = "abab";
    CHECK(count(text, "ab") == 2);
    CHECK(count(text.begin(), text.end(), 'a') == 2);
    CHECK(fast::count(text, "ba") == 1);
}
