package Files;

# Temporary files and directories for the tests in t/ and xt/. The scratch directory is removed at exit.

use strict;
use warnings;

use Cwd        qw(getcwd);
use Exporter   qw(import);
use File::Path qw(make_path);
use File::Spec;
use File::Temp qw(tempdir);

our @EXPORT_OK = qw(read_file scratch_file scratch_directory scratch_path write_file);

# Creates the scratch directory. Its path must have no special characters, as tests put it in colon-separated lists
# and shell scripts. Tests also run programs from it, so it must not be on a noexec mount.
sub _usable_directory {
    use filetest 'access';
    for my $parent ( File::Spec->tmpdir, '/tmp', '/var/tmp', getcwd() ) {
        next if $parent !~ m{\A/[A-Za-z0-9_/.+-]*\z} || !-w $parent;
        my $directory = tempdir( DIR => $parent, CLEANUP => 1 );
        chmod 0700, write_file("$directory/program");
        return $directory if -x "$directory/program";
    }
    die "Set TMPDIR to a directory that can hold programs, and has only letters and digits in its path\n";
}

umask 022;
my $SCRATCH = _usable_directory();
my $paths   = 0;

# Lets a test reach the scratch files after it has changed its UID or GID.
sub open_to_other_users { return chmod 0711, $SCRATCH }

# Each of the next three subs returns a new, unique path. scratch_path creates nothing there, scratch_directory
# creates an empty directory, and scratch_file creates a file that holds the given text.
sub scratch_path { return "$SCRATCH/" . ++$paths }

sub scratch_directory {
    my $directory = scratch_path();
    mkdir $directory or die "Cannot make $directory: $!\n";
    return $directory;
}

sub scratch_file { my @text = @_; return write_file( scratch_path(), @text ) }

# Writes a file, creating its parent directories if needed, and returns its path.
sub write_file {
    my ( $path, @text ) = @_;
    make_path( $path =~ m{(.*)/} );
    open my $file, '>:raw', $path or die "Cannot write $path: $!\n";
    printf {$file} '%s', $_ for @text;    # print would add $\ and $,
    close $file or die "Cannot write $path: $!\n";
    return $path;
}

sub read_file {
    my ($path) = @_;
    open my $file, '<:raw', $path or die "Cannot read $path: $!\n";
    my $text = do { local $/ = undef; <$file> };
    close $file or die "Cannot read $path: $!\n";
    return $text;
}

1;
