// Nanoseconds for one revision, by the engine's kernel and by the least that any forward checker must do.
#include <algorithm>
#include <horario/engine/detail/kernel.hpp>
#include <stdexcept>

#include "compile/semester.hpp"
#include "families.hpp"
#include "suites.hpp"
#include "tasks/first.hpp"
#include "times_only.hpp"

namespace horario::bench {
namespace {

namespace core = engine::detail;
using core::Word;
using engine::Var;
using Revise = decltype(core::Kernel::revise);

/// AND-NOT and count, with no test for a change or a wipe-out and no trail.
template <class Counter, std::uint32_t Words>
Var bare_loop(core::Memory& memory, std::span<const Var> vars, Var skip, const Word* mask) {
  const core::Memory m = memory;
  std::array<Word, Words> removed{};
  std::copy_n(mask, Words, removed.begin());
  for (const Var var : vars) {
    if (var == skip) continue;
    Word* domain = m.domains + std::size_t{var} * Words;
    std::uint32_t size = 0;
#pragma GCC unroll 8
    for (std::uint32_t w = 0; w < Words; ++w) domain[w] &= ~removed[w];
#pragma GCC unroll 8
    for (std::uint32_t w = 0; w < Words; w += Counter::words) size += Counter::count(domain + w);
    m.sizes[var] = size;
  }
  return engine::no_var;
}

template <class Target, class Counter = typename Target::Narrow>
Revise bare_for(std::uint32_t stride) {
  using Vars = std::span<const Var>;
  if (stride == 1)
    return &Target::template run<&bare_loop<typename Target::Narrow, 1>, core::Memory&, Vars, Var,
                                 const Word*>;
  return &Target::template run<&bare_loop<Counter, core::line_words>, core::Memory&, Vars, Var, const Word*>;
}

Revise choose_bare([[maybe_unused]] engine::Isa isa, std::uint32_t stride) {
#if defined(__x86_64__)
  if (isa == engine::Isa::avx512) return bare_for<core::Avx512Target, core::Avx512Lanes>(stride);
  if (isa == engine::Isa::avx2) return bare_for<core::Avx2Target>(stride);
#endif
  return bare_for<core::PortableTarget>(stride);
}

/// The revisions of forward checking on its way to a timetable of a semester with at most 512 blocks.
class Replay {
 public:
  explicit Replay(const Semester& semester) : groups_(make_times_only(semester).groups) {
    const detail::CompiledSemester compiled(semester);
    const SolveOptions options;
    detail::Run run(options);
    const std::vector<detail::Place> places = detail::find_first(compiled.instance, run).places;
    stride_ = core::stride_for(compiled.width());
    masks_ = core::Buffer<Word>(std::size_t{compiled.width()} * stride_);
    for (engine::Value value = 0; value < compiled.width(); ++value)
      std::copy_n(compiled.instance.times.table().row(value).data(), stride_,
                  &masks_[std::size_t{value} * stride_]);
    for (Var var = 0; var < compiled.instance.events; ++var) {
      const engine::ValueSet open = compiled.open_to(var);
      initial_.insert(initial_.end(), open.words().begin(), open.words().end());
    }
    for (const std::vector<Id>& group : groups_) {
      for (const Var var : group)
        calls_.push_back({group, var, &masks_[std::size_t{places.at(var).time} * stride_]});
      revisions_ += group.size() * (group.size() - 1);
    }
    std::stable_sort(calls_.begin(), calls_.end(),
                     [](const Call& a, const Call& b) { return a.var < b.var; });
    domains_ = core::Buffer<Word>(initial_.size());
    saved_ = core::Buffer<Word>(revisions_ * stride_);
    trail_.resize(revisions_);
    sizes_.resize(compiled.instance.events);
  }

  [[nodiscard]] std::uint32_t stride() const { return stride_; }
  [[nodiscard]] const std::vector<std::uint32_t>& sizes() const { return sizes_; }

  /// Seconds for each revision of one pass. Restoring the domains is not timed.
  double pass(Revise revise) {
    std::copy(initial_.begin(), initial_.end(), domains_.data());
    core::Memory memory{domains_.data(), sizes_.data(), trail_.data(), saved_.data(), 0, stride_};
    core::choose_kernel(engine::Isa::automatic, stride_).measure(memory, sizes_.size());
    benchmark::DoNotOptimize(revise);  // The engine calls through a pointer too.
    const auto start = std::chrono::steady_clock::now();
    for (const Call& call : calls_) revise(memory, call.group, call.var, call.mask);
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
    return elapsed.count() / static_cast<double>(revisions_);
  }

 private:
  struct Call {
    std::span<const Var> group;
    Var var;
    const Word* mask;
  };

  std::vector<std::vector<Id>> groups_;
  std::vector<Call> calls_;
  std::size_t revisions_ = 0;
  std::uint32_t stride_ = 0;
  std::vector<Word> initial_;
  core::Buffer<Word> masks_, domains_, saved_;
  std::vector<core::Change> trail_;
  std::vector<std::uint32_t> sizes_;
};

double median_pass(const Semester& semester, engine::Isa isa, bool bare, double min_time) {
  Replay replay(semester);
  replay.pass(choose_bare(engine::Isa::portable, replay.stride()));
  const std::vector<std::uint32_t> expected = replay.sizes();
  const Revise revise =
      bare ? choose_bare(isa, replay.stride()) : core::choose_kernel(isa, replay.stride()).revise;
  const auto end = std::chrono::steady_clock::now() + std::chrono::duration<double>(min_time);
  std::vector<double> passes;
  do passes.push_back(replay.pass(revise));
  while (std::chrono::steady_clock::now() < end);
  if (replay.sizes() != expected)
    throw std::runtime_error("its domain sizes differ from the portable loop's");
  std::sort(passes.begin(), passes.end());
  return passes[passes.size() / 2];
}

}  // namespace

void add_kernel_suite(Registry& registry, const Settings& settings) {
  const std::vector<std::pair<std::string, Semester (*)()>> sources{
      {"campus/campus-10", [] { return campus(10, 1); }},
      {"tight/tight-100", [] { return tight(100, 1); }},
      {"quasigroup/quasigroup-20-1", [] { return quasigroup(20, 1); }}};
  for (const auto& source : sources) {
    if (!settings.wants(source.first.substr(0, source.first.find('/')))) continue;
    for (const auto& isa : engine::isas) {
      if (isa.value == engine::Isa::automatic || !engine::supported(isa.value)) continue;
      for (const bool bare : {false, true}) {
        const auto body = [=](benchmark::State&) {
          return median_pass(source.second(), isa.value, bare, settings.min_time);
        };
        registry.add("kernel/" + source.first + (bare ? "/bare-" : "/revise-") + std::string(isa.name), body,
                     benchmark::kNanosecond);
      }
    }
  }
}

}  // namespace horario::bench
