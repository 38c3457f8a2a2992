#include "read/files/load.hpp"

#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

#include "base/limits.hpp"
#include "base/strings.hpp"
#include "read/decode/book_tables.hpp"
#include "read/decode/charset.hpp"
#include "read/decode/csv.hpp"
#include "read/decode/json.hpp"
#include "read/decode/separator.hpp"

namespace horario::detail {
namespace {

struct FileCloser {
  void operator()(std::FILE* file) const { std::fclose(file); }
};

/// By content, since a name may lie and a pipe has none.
bool is_zip(std::string_view bytes) { return bytes.starts_with("PK\x03\x04"); }

std::optional<Table> split_text(std::string bytes, const std::string& path, Problems& problems) {
  const Text save_as = tr("Save it as an Excel workbook (.xlsx) with no password, or as CSV");
  if (bytes.starts_with("\xd0\xcf\x11\xe0"))
    throw Unreadable{tr("is an old .xls workbook or has a password, and is not read"), save_as};
  const auto decoded = decode_text(std::move(bytes), path, problems);
  if (!decoded) return std::nullopt;
  if (lower_case(path).ends_with(".json")) return split_json(*decoded, path, problems);
  std::string_view text = *decoded;
  const auto start = lower_case(trim(text.substr(0, 64)));
  for (const char* markup : {"<?xml", "<!doctype", "<html", "<table"}) {
    if (start.starts_with(markup)) throw Unreadable{tr("is a web page or XML, and is not read"), save_as};
  }
  const char separator = take_separator(text);
  return split_csv(text, path, problems, separator);
}

/// What `decode` makes of the file's bytes. An empty result, and an error in `problems`, if it gives up.
template <class Decode>
auto decode_file(const std::string& path, Problems& problems, Decode decode)
    -> decltype(decode(std::string())) {
  try {
    if (auto bytes = read_bytes(path, problems)) return decode(std::move(*bytes));
  } catch (const Unreadable& refusal) {
    problems.refuse(path, refusal.reason, refusal.fix);
  } catch (const std::bad_alloc&) {
    problems.refuse(path, tr("does not fit in memory"),
                    tr("Delete what is not needed from it, or allow more memory"));
  }
  return {};
}

}  // namespace

std::optional<std::string> read_bytes(const std::string& path, Problems& problems) {
  const std::unique_ptr<std::FILE, FileCloser> file(std::fopen(path.c_str(), "rb"));
  std::string bytes;
  std::array<char, 16384> chunk{};
  while (file && std::feof(file.get()) == 0 && std::ferror(file.get()) == 0) {
    const std::size_t size = std::fread(chunk.data(), 1, chunk.size(), file.get());
    if (bytes.size() + size > limits::file_mib << 20) {
      problems.refuse(path, tr("is larger than {} MiB", limits::file_mib),
                      tr("Check that it is the right file, or drop the columns that are not needed"));
      return std::nullopt;
    }
    bytes.append(chunk.data(), size);
  }
  if (file && std::ferror(file.get()) == 0) return bytes;
  const Text cause = system_reason({errno, std::generic_category()});
  problems.refuse(path, tr("cannot be read ({})", cause), tr("Check the path and its permissions"));
  return std::nullopt;
}

std::optional<std::string> load_text(const std::string& path, Problems& problems) {
  return decode_file(path, problems,
                     [&](std::string bytes) { return decode_text(std::move(bytes), path, problems); });
}

std::optional<Table> load_table(const std::string& path, Problems& problems, std::string_view table) {
  return decode_file(path, problems, [&](std::string bytes) {
    if (fet::is_fet_path(path)) return fet::locked_timetable(std::move(bytes), path, problems);
    return is_zip(bytes) ? read_book_table(bytes, table, path, problems)
                         : split_text(std::move(bytes), path, problems);
  });
}

std::optional<Table> load_further_table(const std::string& path, Problems& problems, std::string_view name) {
  return decode_file(path, problems, [&](std::string bytes) -> std::optional<Table> {
    if (is_zip(bytes)) return read_sheet_called(bytes, name, path, problems);
    const auto text =
        lower_case(path).ends_with(".json") ? decode_text(std::move(bytes), path, problems) : std::nullopt;
    return text ? json_member(*text, name) : std::nullopt;
  });
}

std::shared_ptr<const fet::Converted> load_fet(const std::string& path, Problems& problems) {
  return decode_file(path, problems,
                     [&](std::string bytes) { return fet::convert(std::move(bytes), path, problems); });
}

LoadedTables load_tables(const std::string& path, Problems& problems) {
  return decode_file(path, problems, [&](std::string bytes) {
    if (is_zip(bytes)) return read_book_tables(bytes, path, problems);
    LoadedTables tables;
    tables["sections"] = {Text(path), split_text(std::move(bytes), path, problems)};
    return tables;
  });
}

}  // namespace horario::detail
