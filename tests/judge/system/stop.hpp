// Why launch.cpp stopped a command. It prints the number, and process.hpp reads it.
#pragma once

namespace judge {

enum class Stop { nothing, time, clock, memory, busy_machine };

} // namespace judge
