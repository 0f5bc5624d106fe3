// Signature: bool rotateString(string s, string goal)
#include "../../../common/tools/classes/driver.hpp"

static void drive(io::Input& in, io::Output& out) {
    while (driver::has_case(in)) {
        std::string s = driver::string_argument(in, "s");
        std::string goal = driver::string_argument(in, "goal");
        out << (Solution().rotateString(s, goal) ? "true\n" : "false\n");
    }
}

int main() { return driver::run_ignoring_prints(drive); }
