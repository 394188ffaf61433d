#[global_allocator]
static ALLOCATOR: kernel::memory::Allocator = kernel::memory::Allocator;

fn main() -> std::process::ExitCode {
    kernel::memory::take_charge();
    ruffini::command_line()
}
