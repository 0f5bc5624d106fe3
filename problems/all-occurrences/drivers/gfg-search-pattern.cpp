// Signature: vector<int> search(string& pat, string& txt)
// Examples:  txt, pat
#include "../../../common/tools/classes/driver.hpp"

static void drive(io::Input& in, io::Output& out) {
    while (driver::has_case(in)) {
        std::string txt = driver::string_argument(in, "txt");
        std::string pat = driver::string_argument(in, "pat");
        const std::vector<int> starts = Solution().search(pat, txt);
        out << '[';
        for (std::size_t i = 0; i < starts.size(); ++i) out << (i == 0 ? "" : ", ") << starts[i];
        out << "]\n";
    }
}

int main() { return io::run(drive); }
