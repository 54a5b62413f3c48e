fn main() -> std::process::ExitCode {
    dotmark::run(std::env::args_os())
}
