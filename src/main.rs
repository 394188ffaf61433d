fn main() -> std::process::ExitCode {
    ruffini::command_line()
}
