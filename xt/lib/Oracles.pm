package Oracles;

# The things we did not write: core's Term::Cap and the historical databases. Ncurses.pm has the rest.
# One that is missing is a failure, never a skip. The author tests' helpers for files and programs are here too.

use strict;
use warnings;

use Config;
use Cwd        qw(abs_path);
use Exporter   qw(import);
use File::Temp qw(tempdir);

our @EXPORT_OK = qw(
  compile_c core_perl database_files databases entry_names load_core our_perl output_of read_file run scratch write_file
);

# Returns a new folder, which is removed at exit.
sub scratch { return tempdir( CLEANUP => 1 ) }

sub read_file {
    my ($path) = @_;
    open my $file, '<:raw', $path or die "Cannot read $path: $!\n";
    my $text = do { local $/ = undef; <$file> };
    close $file or die "Cannot read $path: $!\n";
    return $text;
}

sub write_file {
    my ( $path, @text ) = @_;
    open my $file, '>:raw', $path or die "Cannot write $path: $!\n";
    print {$file} @text;
    close $file or die "Cannot write $path: $!\n";
    return $path;
}

# Runs a program without a shell. Returns its output and its wait status.
sub run {
    my @command = @_;
    open my $pipe, '-|', @command or die "Cannot run $command[0]: $!\n";
    my $output = do { local $/ = undef; <$pipe> };
    return ( $output // q{}, close $pipe ? 0 : $? );
}

sub output_of {
    my @command = @_;
    my ( $output, $status ) = run(@command);
    die "'@command' failed with status $status:\n$output\n" if $status;
    return $output;
}

sub _core_source {
    my $path   = "$Config{privlibexp}/Term/Cap.pm";
    my $source = read_file($path);
    die "$path is not the pure-Perl module\n" if $source =~ /XSLoader/;
    return $source;
}

# Loads core's module under the name Core::Cap, so that it can run beside ours.
sub load_core {
    my $source = _core_source();
    $source =~ s/^package Term::Cap;/package Core::Cap;/m or die "Cannot rename core's package\n";
    require( write_file( scratch() . '/CoreCap.pm', $source ) );
    return 'Core::Cap';
}

# These return the command for a Perl that finds the one Term::Cap first, whatever is installed.
sub our_perl {
    return $^X, map { '-I' . abs_path("blib/$_") } qw(arch lib);
}

sub core_perl {
    my $folder = scratch();
    mkdir "$folder/Term" or die "Cannot make $folder/Term: $!\n";
    write_file( "$folder/Term/Cap.pm", _core_source() );
    return $^X, "-I$folder";
}

# Returns the folder that holds the *.tc and *.ref files.
sub databases {
    my $folder = $ENV{TERMCAP_DATABASES};
    die "Set TERMCAP_DATABASES to the folder 'testing' of tctest: see docs/contributing.md\n"
      if !$folder || !-f "$folder/freebsd.tc";
    return abs_path($folder);
}

# Returns the paths of the databases that the tests use. tctest's folder has others too.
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
    my $program = scratch() . '/program';
    output_of( split( q{ }, $Config{cc} ), qw(-O1 -g -Wall -Wextra -Werror -o), $program, $source, @flags );
    return $program;
}

1;
