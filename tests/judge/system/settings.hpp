// The runner speaks of files, text and settings as the other tools do.
#pragma once

#include "../../../common/tools/support/settings.hpp"

namespace judge {

using namespace tools;

} // namespace judge
