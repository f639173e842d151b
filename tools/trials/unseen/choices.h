// The method's words and the fault, as the command line gave them.
#pragma once
#include <set>
#include <sstream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

inline std::set<std::string> methodWords;
inline std::string fault;

inline bool uses(const std::string& word) { return methodWords.count(word); }
inline bool faulty(std::string_view name) { return fault == name; }

inline void require(bool holds, const char* what) {
    if (!holds) throw std::runtime_error(std::string("this method needs ") + what);
}

inline std::vector<std::string> split(const std::string& text, char separator) {
    std::vector<std::string> parts;
    std::istringstream in(text);
    for (std::string part; std::getline(in, part, separator);) parts.push_back(part);
    return parts;
}
