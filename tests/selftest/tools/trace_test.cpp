// The program behind make trace.
#include "../../generators/words.hpp"
#include "../support/shell.hpp"

TEST_CASE("trace: odd letters stay text, long rows are cut, and there is no colour in a pipe") {
    const std::string trace = tool("trace");
    const Run odd = run({trace, "a \x1b$(b)", "$(b)"});
    CHECK(contains(odd.output, "Starts: 3\n"));
    CHECK_FALSE(contains(odd.output, "\x1b"));
    for (const std::string& line :
         split(run({trace, gen::fibonacci(200), gen::fibonacci(60)}).output, '\n'))
        REQUIRE(line.size() <= 90);
    check_refusal(run({trace, "a", ""}), "PATTERN");
}
