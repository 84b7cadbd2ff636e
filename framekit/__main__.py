from framekit.cli import main

main()
