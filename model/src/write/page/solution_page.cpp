#include "write/page/solution_page.hpp"

#include <horario/model/reports.hpp>

#include "base/wording.hpp"
#include "write/page/page.hpp"

namespace horario::detail {

std::string competition_page(std::string_view title, std::size_t sections,
                             std::span<const NamedSolution> solutions,
                             const std::function<void(JsonWriter&)>& write_sections,
                             const WritePlaces& write_places, const Language& language) {
  JsonWriter json(JsonWriter::Layout::compact, language);
  json.object([&] {
    json.member("title", title);
    write_sections(json);
    std::size_t position = 0;
    json.key("timetables").array(solutions, [&](const NamedSolution& named) {
      json.object([&] {
        json.member("name", named.name);
        json.member("note", joined({named.note, Text(parts_to_text(named.report, language))}, ". "));
        json.member("cost", named.report.cost);
        json.member("untakeable", nullptr);
        json.key("totals").object([] {});
        const PageViolations violations(named.report.violations, sections);
        violations.write(json);
        write_places(json, position++, violations);
      });
    });
  });
  return render_page(std::move(json).text(), language);
}

}  // namespace horario::detail
