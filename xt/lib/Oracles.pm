package Oracles;

# The independent references that the tests compare with: core's Term::Cap and the historical termcap databases.
# Ncurses.pm has the others. A missing oracle fails the test rather than skipping it.

use strict;
use warnings;

use Config;
use Cwd      qw(abs_path);
use Exporter qw(import);
use Files    qw(read_file scratch_directory write_file);
use Programs qw(output_of);

our @EXPORT_OK = qw(compile_c core_perl database_files databases entry_names load_core);

sub _core_source {
    my $path   = "$Config{privlibexp}/Term/Cap.pm";
    my $source = read_file($path);
    die "$path is not the pure-Perl module\n" if $source =~ /XSLoader/;
    return $source;
}

# Loads core's module under the name Core::Cap, so that both modules can run in one process.
sub load_core {
    my $source = _core_source();
    $source =~ s/^package Term::Cap;/package Core::Cap;/m or die "Cannot rename core's package\n";
    require( write_file( scratch_directory() . '/CoreCap.pm', $source ) );
    return 'Core::Cap';
}

# Returns the command for a Perl that finds core first, whatever is installed.
sub core_perl {
    my $directory = scratch_directory();
    write_file( "$directory/Term/Cap.pm", _core_source() );
    return $^X, "-I$directory";
}

# Returns the directory that holds the *.tc and *.ref files.
sub databases {
    my $directory = $ENV{TERMCAP_DATABASES};
    die "Set TERMCAP_DATABASES to the directory 'testing' of tctest: see docs/contributing.md\n"
      if !$directory || !-f "$directory/freebsd.tc";
    return abs_path($directory);
}

# Returns the paths of the databases that the tests use. tctest's directory has others too.
sub database_files {
    return map { databases() . "/$_.tc" } qw(bsd43 escapes freebsd);
}

# Returns the names of each entry in a termcap file, as a list of lists.
sub entry_names {
    my ($path) = @_;
    my $text   = read_file($path) =~ s/\\\n[ \t]*//gr;
    return map { [ split /[|]/ ] } $text =~ /^([^#\s:][^:\n]*):/mg;
}

# Compiles a C file of ours, and returns the program's path.
sub compile_c {
    my ( $source, @flags ) = @_;
    my $program = scratch_directory() . '/program';
    output_of( split( q{ }, $Config{cc} ), qw(-O1 -g -Wall -Wextra -Werror -o), $program, $source, @flags );
    return $program;
}

1;
