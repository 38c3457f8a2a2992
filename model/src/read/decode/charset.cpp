#include "read/decode/charset.hpp"

#include <algorithm>
#include <array>

#include "base/strings.hpp"
#include "read/decode/transcode.hpp"

namespace horario::detail {
namespace {

constexpr std::string_view utf8_mark = "\xef\xbb\xbf";

/// Nothing unless the text is in units of two or four bytes.
std::optional<WideCharset> wide_charset(std::string_view bytes) {
  using namespace std::string_view_literals;
  constexpr WideCharset utf16le{"UTF-16LE", 2, false};
  constexpr WideCharset utf16be{"UTF-16BE", 2, true};
  if (bytes.starts_with("\xff\xfe\0\0"sv)) return WideCharset{"UTF-32LE", 4, false};
  if (bytes.starts_with("\0\0\xfe\xff"sv)) return WideCharset{"UTF-32BE", 4, true};
  if (bytes.starts_with("\xff\xfe")) return utf16le;
  if (bytes.starts_with("\xfe\xff")) return utf16be;
  // Without a mark, the separators and digits give it away: half of each is a zero byte.
  const auto sample = bytes.substr(0, 4096);
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < sample.size(); ++i) zeros[i % 2] += sample[i] == 0 ? 1 : 0;
  if (zeros[1] > sample.size() / 16 + 4 * zeros[0]) return utf16le;
  if (zeros[0] > sample.size() / 16 + 4 * zeros[1]) return utf16be;
  return std::nullopt;
}

struct Utf8Census {
  std::size_t good = 0;  ///< Characters of several bytes.
  std::size_t bad = 0;
  std::size_t first_bad = 0;
};

Utf8Census take_census(std::string_view text) {
  Utf8Census census;
  // Most files are all ASCII, which this loop finds many bytes at a time.
  unsigned char all_bits = 0;
  for (const char c : text) all_bits |= static_cast<unsigned char>(c);
  if (all_bits < 0x80) return census;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (static_cast<unsigned char>(text[at]) < 0x80) continue;
    const auto [code, size] = first_character(text.substr(at));
    if (code != 0) {
      ++census.good;
    } else if (census.bad++ == 0) {
      census.first_bad = at;
    }
    at += size - 1;
  }
  return census;
}

Row line_at(std::string_view text, std::size_t at) {
  const auto before = text.substr(0, at);
  return static_cast<Row>(1 + std::max(std::count(before.begin(), before.end(), '\n'),
                                       std::count(before.begin(), before.end(), '\r')));
}

std::string word_at(std::string_view text, std::size_t at) {
  constexpr std::string_view breaks = " ,;|\t\r\n\"";
  const std::size_t start = text.find_last_of(breaks, at) + 1;
  return std::string(text.substr(start, text.find_first_of(breaks, at) - start));
}

}  // namespace

std::optional<std::string> decode_text(std::string bytes, const std::string& file, Problems& problems) {
  const auto refuse = [&](std::size_t at, Text reason) {
    problems.errors.push_back(problem_at(file, line_at(bytes, at), "", "", std::move(reason),
                                         tr("Save the file as UTF-8 (\"CSV UTF-8\" in Excel)")));
    return std::nullopt;
  };
  if (const auto charset = wide_charset(bytes); charset && !wide_to_utf8(bytes, *charset))
    return refuse(bytes.size(), tr("breaks off as {} text", charset->name));
  std::size_t marks = 0;
  while (std::string_view(bytes).substr(marks).starts_with(utf8_mark)) marks += utf8_mark.size();
  bytes.erase(0, marks);
  if (bytes.ends_with('\x1a')) bytes.pop_back();  // The end-of-file mark of DOS.
  if (const auto zero = bytes.find('\0'); zero != std::string::npos) return refuse(zero, tr("is not text"));

  const auto [good, bad, first_bad] = take_census(bytes);
  if (bad == 0) return bytes;
  if (marks != 0 || good >= bad)
    return refuse(first_bad, tr("is not UTF-8 text, though the rest of the file is"));
  if (!windows_1252_to_utf8(bytes)) return refuse(bytes.size(), tr("is neither UTF-8 nor Windows-1252 text"));
  problems.warnings.push_back(problem_at(file, line_at(bytes, first_bad), "", word_at(bytes, first_bad),
                                         tr("is not UTF-8, so the file was read as Windows-1252"),
                                         tr("If its accents look wrong, save the file as \"CSV UTF-8\"")));
  return bytes;
}

}  // namespace horario::detail
