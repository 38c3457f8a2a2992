// Calls with_model.cpp, which is linked in or is a shared library.
bool solves_a_semester();

int main() { return solves_a_semester() ? 0 : 1; }
