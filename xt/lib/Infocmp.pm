package Infocmp;

# What ncurses' infocmp says of a terminal.

use strict;
use warnings;

use Model;
use Oracles qw(output_of);

# Decodes a string in terminfo's source form, in which nothing after `%` is an escape but a comma.
sub decode_terminfo {
    my ($text) = @_;
    return $text =~ s{ (%[^\\] | %\\(?![,:\dErn])) | \\s | \\\^\\ | \\[0-7]{1,3} | [\\^]. }{
        $1 // ( $& eq '\s' ? q{ } : $& eq '\^\\' ? '^\\' : Model::decode($&) )
    }gsexr;
}

# Returns the termcap fields that infocmp lists with these options: for each code, its first
# mention's value, its undecoded text, and whether termcap cannot express it.
sub termcap_fields {
    my ( $name, @options ) = @_;
    my %fields;
    for my $line ( output_of( 'infocmp', '-1', @options, $name ) =~ /^\t:(.+):\\?$/mg ) {
        if ( $line =~ /\A[.][.](..)=(.*)/ ) {
            my ( $code, $text ) = ( $1, $2 );
            $fields{$code} //= { value => decode_terminfo($text), inexpressible => 1 };
        }
        elsif ( my ( $code, $value, $raw ) = Model::read_field($line) ) {
            $value = Model::decode( $raw =~ s/\\(.)/$1 eq 's' ? '\040' : $1 eq '\\' ? '\134' : "\\$1"/ger ) if defined $raw;
            $fields{$code} //= { value => $value, raw => $raw } if length $code == 2;
        }
    }
    return \%fields;
}

# Returns the terminal's strings in terminfo notation, by their terminfo names.
sub terminfo_strings {
    my ($name) = @_;
    my %strings = output_of( qw(infocmp -1 -x), $name ) =~ /^\t(\w+)=(.*),$/mg;
    return { map { $_ => decode_terminfo( $strings{$_} ) } keys %strings };
}

1;
