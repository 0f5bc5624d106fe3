// Remembers work in build/cache, under the contents of all that it depends on. An entry is one
// file, and gets its name only when it is whole. Any of them may be deleted at any time. It ends
// with a seal: a hash of the rest. tar and g++ stop reading before that.
#pragma once

#include "process.hpp"

#include <optional>
#include <tuple>

namespace judge {

// Of a long text. std::hash reads it many times as fast as fingerprint does.
inline std::string digest(const std::string& text) {
    return std::to_string(text.size()) + ':' + std::to_string(std::hash<std::string>()(text)) + ' ';
}

// All that some work depends on. Of a file only the contents count, and not its name or its date.
struct Inputs {
    std::string text;
    std::vector<fs::path> files;

    // It reads the files now. Nothing if one cannot be read.
    std::optional<std::string> key() const try {
        std::string all = digest(text);
        for (const fs::path& file : files) all += digest(read_file(file));
        return "kept-" + std::to_string(fingerprint(all)) + '-' +
               std::to_string(std::hash<std::string>()(all));
    } catch (const std::runtime_error&) {
        return std::nullopt;
    }
};

class Cache {
public:
    explicit Cache(const Settings& settings, std::uintmax_t most_bytes = 1 << 30)
        : settings_(settings), folder_(settings.build / "cache"), most_bytes_(most_bytes) {}

    // An entry that is found becomes the newest. A damaged one is forgotten.
    std::optional<fs::path> find(const std::string& key) const {
        const fs::path entry = fs::absolute(folder_ / key);
        std::error_code missing;
        const std::uintmax_t bytes = fs::file_size(entry, missing);
        if (missing) return std::nullopt;
        std::ifstream in(entry, std::ios::binary);
        const std::string due = seal_of(in, bytes - seal_bytes);
        if (due != std::string(std::istreambuf_iterator<char>(in), {}))
            return fs::remove(entry, missing), std::nullopt;
        fs::last_write_time(entry, fs::file_time_type::clock::now(), missing);
        return entry;
    }

    std::optional<std::string> read(const std::string& key) const try {
        const std::string content = find(key) ? read_file(folder_ / key) : "";
        if (content.size() < seal_bytes) return std::nullopt;
        return content.substr(0, content.size() - seal_bytes);
    } catch (const std::runtime_error&) {
        return std::nullopt;
    }

    // Where there is no room or no right to write, the work is just done again next time.
    void write(const std::string& key, const std::string& content) const {
        if (access((fs::exists(folder_) ? folder_ : settings_.build).c_str(), W_OK) != 0) return;
        static std::atomic<int> parts = 0;
        const fs::path part =
            folder_ / (key + '.' + std::to_string(getpid()) + '-' + std::to_string(++parts));
        try {
            settings_.claim(folder_ / key, part);
            std::istringstream in(content);
            write_file(part, content + seal_of(in, content.size()));
            fs::rename(part, folder_ / key);
            remove_the_oldest();
        } catch (const std::runtime_error&) {
            std::error_code ignored;
            fs::remove(part, ignored);
        }
    }

private:
    static const std::size_t seal_bytes = sizeof(std::size_t);

    // It reads in blocks, since a precompiled header is large.
    static std::string seal_of(std::istream& in, std::uintmax_t bytes) {
        std::size_t hash = bytes;
        char block[1 << 16];
        for (; bytes > 0 && in.read(block, std::min<std::uintmax_t>(bytes, sizeof block));
             bytes -= in.gcount())
            hash = 31 * hash + std::hash<std::string_view>()(std::string_view(block, in.gcount()));
        return {reinterpret_cast<const char*>(&hash), seal_bytes};
    }

    // Also the parts that a killed run has left.
    void remove_the_oldest() const {
        const std::uintmax_t least_bytes = 256 << 10; // so that the folder stays quick to list
        const auto a_minute_ago = fs::file_time_type::clock::now() - std::chrono::minutes(1);
        std::vector<std::tuple<fs::file_time_type, std::uintmax_t, fs::path>> all;
        for (const auto& entry : fs::directory_iterator(folder_)) {
            std::error_code gone;
            const auto time = entry.last_write_time(gone);
            const std::uintmax_t bytes = entry.file_size(gone);
            if (!gone && starts_with(entry.path().filename(), "kept-"))
                all.emplace_back(time, std::max(bytes, least_bytes), entry.path());
        }
        std::sort(all.rbegin(), all.rend());
        std::uintmax_t total = 0;
        for (const auto& [time, bytes, path] : all)
            if ((total += bytes) > most_bytes_ || (path.has_extension() && time < a_minute_ago))
                fs::remove(path);
    }

    const Settings& settings_;
    fs::path folder_;
    std::uintmax_t most_bytes_;
};

} // namespace judge
