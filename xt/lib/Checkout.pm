package Checkout;

# Makes a fresh copy of the distribution outside this checkout, and runs build commands in it.

use strict;
use warnings;

use Config;
use Exporter           qw(import);
use ExtUtils::Manifest qw(manicopy maniread);
use Files              qw(scratch_directory);
use Programs           qw(output_of program run);

our @EXPORT_OK = qw(make quietly run_quietly script);

# Returns the path of a new copy, which is a git repository. The path contains a space, to test the build's quoting.
sub copy {
    my $directory = scratch_directory() . '/a checkout';
    local $ExtUtils::Manifest::Verbose = 0;    ## no critic (ProhibitPackageVars)
    manicopy( { %{ maniread() }, '.gitignore' => q{} }, $directory, 'cp' );
    my @git = ( qw(git -c user.name=test -c user.email=test@test.invalid -C), $directory );
    output_of( @git, @{$_} ) for [qw(init --quiet)], [qw(add --all)], [qw(commit --quiet --message copy)];
    return $directory;
}

# Changes directory to a new copy, and deletes the environment variables inherited from the build that runs the tests.
sub enter {
    my $directory = copy();
    chdir $directory or die "Cannot enter $directory: $!\n";
    delete @ENV{
        qw(CARGO_BUILD_TARGET CARGO_ENCODED_RUSTFLAGS CARGO_TARGET_DIR MAKEFLAGS MAKELEVEL MFLAGS),
        qw(AUTOMATED_TESTING PERL5_CPAN_IS_RUNNING PERL5LIB PERL_MB_OPT PERL_MM_OPT RUSTFLAGS TERMCAP TERMPATH)
    };
    return $directory;
}

# File::Temp will not remove the current directory.
END { chdir q{/} }

# Like run and output_of in Programs, but with standard error merged into the output.
my @MERGED = ( 'sh', '-c', '"$@" 2>&1', 'sh' );
sub run_quietly { my @command = @_; return run( @MERGED, @command ) }
sub quietly     { my @command = @_; return output_of( @MERGED, @command ) }
sub make        { my @targets = @_; return quietly( $Config{make}, @targets ) }

# Returns the path of a new shell script, for use as a fake tool.
sub script {
    my ($commands) = @_;
    return program( script => $commands ) . '/script';
}

1;
