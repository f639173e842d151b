// As much of JSON as a case needs. Numbers stay text, since every value is read as a formula.
#pragma once
#include <istream>
#include <stdexcept>
#include <string>
#include <vector>

struct Json {
    std::string key, text;
    std::vector<Json> items;

    const Json* find(const std::string& name) const {
        for (const Json& item : items)
            if (item.key == name) return &item;
        return nullptr;
    }

    const Json& at(const std::string& name) const {
        if (const Json* item = find(name)) return *item;
        throw std::runtime_error("the case has no " + name);
    }

    static Json read(std::istream& in) {
        Json value;
        const char first = take(in);
        if (first == '{' || first == '[') {
            while ((in >> std::ws).peek() != (first == '{' ? '}' : ']')) {
                if (!value.items.empty() && take(in) != ',') throw std::runtime_error("the case lacks a comma");
                const std::string name = first == '{' ? read(in).text : "";
                if (first == '{' && take(in) != ':') throw std::runtime_error("the case lacks a colon");
                value.items.push_back(read(in));
                value.items.back().key = name;
            }
            in.get();
        } else if (first == '"') {
            for (char c; in.get(c) && c != '"';) value.text += c == '\\' ? escaped(in) : c;
        } else {
            value.text = first;
            while (in.peek() > ' ' && in.peek() != ',' && in.peek() != ']' && in.peek() != '}') value.text += char(in.get());
        }
        return value;
    }

private:
    static char take(std::istream& in) {
        char c;
        if (!(in >> c)) throw std::runtime_error("the case is missing or cut short");
        return c;
    }

    // Some writers escape + and <. Formulas are ASCII, so one byte is enough.
    static char escaped(std::istream& in) {
        const char c = char(in.get());
        if (c != 'u') return c == 'n' || c == 't' || c == 'r' ? ' ' : c;
        char digits[5] = {};
        in.read(digits, 4);
        return char(std::stoi(digits, nullptr, 16));
    }
};
