package Programs;

# Writes and runs helper programs for the tests in t/ and xt/.

use strict;
use warnings;

use Config;
use Exporter qw(import);
use File::Spec;
use Files qw(scratch_file scratch_path write_file);

our @EXPORT_OK = qw(our_perl output_of perl_program program run start);

# The paths are absolute because a test may chdir, and because Apple's Perl will not load an extension by a relative
# path.
my @INCLUDES = map { '-I' . File::Spec->rel2abs($_) } grep { !ref } @INC;

# Returns the command that runs this Perl with the same @INC.
sub our_perl { return $^X, @INCLUDES }

sub _shell_quoted {
    my ($word) = @_;
    $word =~ s/'/'\\''/g;
    return "'$word'";
}

# Writes a shell script, and returns its directory. Shells differ, so t/ uses perl_program instead.
sub program {
    my ( $name, $commands, $directory ) = @_;
    $directory //= scratch_path();
    chmod 0755, write_file( "$directory/$name", "#!/bin/sh\n$commands\n" );
    return $directory;
}

# Writes a Perl script, and returns its directory. The shell only execs Perl, whose path may be too long for a #! line
# or contain a space. The wrapper restores the shared library path (such as LD_LIBRARY_PATH), which Perl may need and
# a fake infocmp does not inherit.
sub perl_program {
    my ( $name, $code, $directory ) = @_;
    my @exports = map { "export $_=" . _shell_quoted( $ENV{$_} ) } grep { defined $ENV{$_} } $Config{ldlibpthname}
      // ();
    my $exec = join q{ }, 'exec', _shell_quoted($^X), scratch_file($code), '"$@"';
    return program( $name, join( "\n", @exports, $exec ), $directory );
}

# Starts a program without a shell, and returns a pipe from its standard output.
sub start {
    my @command = @_;
    open my $pipe, '-|', @command or die "Cannot run $command[0]: $!\n";
    return $pipe;
}

# Runs a program without a shell, and returns its output and wait status.
sub run {
    my @command = @_;
    my $pipe    = start(@command);
    my $output  = do { local $/ = undef; <$pipe> };
    return ( $output // q{}, close $pipe ? 0 : $? );
}

# Runs a program without a shell, and returns its output. Dies if the program fails.
sub output_of {
    my @command = @_;
    my ( $output, $status ) = run(@command);
    die "'@command' failed with status $status:\n$output\n" if $status;
    return $output;
}

1;
