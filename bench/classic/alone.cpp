// Solves one classic instance in a process that holds nothing else, and prints its peak memory in bytes.
#include <iostream>

#include "../resident.hpp"
#include "runs.hpp"

int main(int argc, char** argv) try {
  using namespace horario::bench;
  for (const auto& instances : {classic::instances(), classic::small_instances()}) {
    for (const classic::Instance& instance : instances) {
      if (argc != 2 || instance.name != argv[1]) continue;
      check(instance, run_horario(instance, {}).answer);
      std::cout << static_cast<std::uint64_t>(peak_resident().value()) << '\n';
      return 0;
    }
  }
  std::cerr << "Usage: horario_classic_alone INSTANCE, such as la01\n";
  return 2;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
